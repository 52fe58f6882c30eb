export-broken-plan = Plan bir kuralı çiğnediği için dışa aktarılmadı. { $violation }
export-no-such-tour = { $number } numaralı bir tur yok: planda { $count } tur var.
export-needs-degrees = GeoJSON ve GPX için enlem ve boylam gerekir; bu senaryoda yok.
export-depot = Depo
export-sheets = Sürücü föyleri
export-no-tours = Yapılacak iş yok: hiçbir araç çıkmıyor.
export-summary = Çıkış { $start }, dönüş { $end } · { $stops } durak · { $km } km
export-cargo = Çıkarken alınacaklar: { $bikes } bisiklet, { $batteries } dolu batarya
export-work = { $time }: { $load ->
        [0] {""}
       *[other] { $load } yükle,{" "}
    }{ $unload ->
        [0] {""}
       *[other] { $unload } indir,{" "}
    }{ $swaps ->
        [0] {""}
       *[other] { $swaps } batarya değiştir,{" "}
    }araçta { $after } kalır
export-column = { $column ->
        [vehicle] Araç
        [stop] Durak
        [id] İstasyon kodu
        [name] İstasyon
        [arrival] Varış
        [departure] Ayrılış
        [load] Yükle
        [unload] İndir
        [swaps] Batarya
        [after] Araçta kalan
        [km] Yol (km)
        [done] Tamam
        [lat] Enlem
        [lon] Boylam
       *[other] { $column }
    }
