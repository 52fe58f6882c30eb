compare = Karşılaştır
compare-hint = Bu sonucu sabitleyin, dilediğinizi değiştirin ve farkı görün.
compare-pin = Temel olarak sabitle
compare-unpin = Sabitlemeyi kaldır
compare-back = Temele dön
compare-open = Yan yana
compare-title = Temel ve şimdiki
compare-baseline = Temel
compare-now = Şimdi
compare-change = Fark
compare-fronts = İki ödünleşim
measure-time = Süre
measure-cost = Maliyet
measure-distance = Yol
measure-vehicles = Araç

changes = Senaryoda neler değişti
change-none = Senaryo aynı.
change-more = ve { $count } değişiklik daha
change-of = { $owner }: { $what }
change-number = { $what } { $from } → { $to }
change-rule = { $rule }: { $state ->
        [on] açık
       *[off] kapalı
    }
change-shift = Vardiya { $minutes } dk
change-depot = Depo taşındı
change-distances = Uzaklık matrisi değişti
change-type-added = Yeni: { $count } × { $name }
change-type-removed = { $name } araç tipi kaldırıldı
change-station-added = { $station } eklendi
change-station-moved = { $station } taşındı
change-station-removed = { $station } kaldırıldı

sweep = Tarama
sweep-hint = Tek bir değeri bir aralıkta değiştirin; en iyi süre ve maliyeti çizin.
sweep-open = Tarama hazırla
sweep-parameter = Değişken
sweep-from = İlk değer
sweep-to = Son değer
sweep-run = Taramayı başlat
sweep-use = Kullan
sweep-best-time = En iyi süre
sweep-best-cost = En iyi maliyet
sweep-found = Bulunan en iyi plan
sweep-no-plan = Plan yok
sweep-bikes = Bisiklet kapasitesi
sweep-batteries = Batarya kapasitesi
sweep-per-bike = Bisiklet başına saniye
sweep-per-swap = Değişim başına saniye

sizing = En küçük filo
sizing-shift = En geç bitiş
sizing-run = Bul
sizing-trying = { $count } araçlık filo deneniyor…
sizing-found = { $fleet } işi { $time } içinde bitirebilir.
sizing-one-fewer = Bir araç eksikle: { $why }
sizing-none = Bu tiplerle işi bitiren bir filo bulunamadı. { $why }
sizing-bound = Hiçbir plan { $time } süresinden hızlı olamaz.
sizing-best = Bulunan en hızlı plan { $time } sürüyor.
sizing-use = Bu filoyu ve vardiyayı kullan
