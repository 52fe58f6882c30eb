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
        [kind] Tür
        [collect] Arızalı topla
        [drop] Arızalı bırak
        [broken-after] Araçtaki arızalı
        [batteries] Alınacak batarya
        [take] Alınacak bisiklet
        [bring] Getirilecek bisiklet
        [worth] Değer
        [stock] Sabahki bisiklet
        [docks] Park yeri
       *[other] { $column }
    }
export-kind = { $kind ->
        [start] Çıkış
        [reload] İkmal
        [end] Dönüş
       *[station] İstasyon
    }
export-collect-broken = { $count } arızalı bisiklet topla
export-drop-broken = { $count } arızalı bisiklet bırak
export-take-batteries = { $count } dolu batarya al
export-and-broken = + { $count } arızalı
export-scan = Bu turu telefonunuzda açmak için okutun
export-scan-stretch = { $from }–{ $to } numaralı durakları telefonunuzda açmak için okutun
export-bad-site = "{ $address }" karekod için uygun değil. Uygulamanın https:// ya da http:// ile başlayan kendi adresini verin.
export-link-damaged = Bu turun bağlantısı bozuk ya da yarıda kesilmiş. Föyünüzdeki kodu yeniden okutun ya da bağlantının tamamını isteyin.
