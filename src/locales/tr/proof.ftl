proof-models = Makaledeki modeller
proof-model = Model
proof-model-name = { $name }: { $model ->
        [mms] en kısa süre
        [mmm] en düşük maliyet
        [k-mms] en kısa süre, tek tip, bataryasız
       *[pz-mm] k-MMs'nin Pal ve Zhang biçimi
    }
proof-form = Biçim
proof-strengthened = Güçlendirilmiş
proof-published = Yayımlandığı gibi
proof-strengthened-hint = Aramanın en iyi planından başlar; ek kısıtlar aralığı çok daha çabuk kapatır.
proof-published-hint = Yalnızca makaledeki kısıtlar; başlangıç planı yok. Aralık geniş kalabilir.
proof-time-limit = Süre sınırı
proof-size = { $kind ->
        [built] { $nodes } düğüm, { $columns } değişken ({ $binaries } ikili), { $rows } kısıt.
       *[estimate] { $nodes } düğüm; yayımlandığı biçimiyle yaklaşık { $columns } değişken ve { $rows } kısıt.
    }
proof-simplify = Tek tip bırak, değişimleri kaldır
proof-solve = HiGHS ile çöz
proof-export = LP dosyası
proof-status = { $state ->
        [building] Model kuruluyor…
        [loading] HiGHS yükleniyor…
        [solving] HiGHS çözüyor…
        [proving] Sınır plana yaklaştırılıyor…
        [proven] En iyi olduğu kanıtlandı
        [time-up] Süre doldu. En iyi değer, sınırla bu plan arasında.
        [stopped] Durduruldu. En iyi plan saklandı.
        [no-plan] HiGHS bir plan bulamadan sona erdi.
       *[idle] {""}
    }
proof-best = En iyi plan
proof-bound = Sınır
proof-gap = Aralık
proof-plot = Aralığın kapanışı
proof-axis-seconds = Çözücü süresi (sn)
proof-effort = HiGHS'te { $time }, { $nodes } dal-sınır düğümü
proof-infeasible = HiGHS, bu kurallara uyan bir plan olmadığını kanıtladı.
proof-highs-unavailable = HiGHS yüklenemedi ya da belleği tükendi. Bağlantınızı denetleyip yeniden deneyin.
proof-highs-failed = HiGHS yüklenemedi ya da çözümü tamamlayamadı. Senaryonuz olduğu gibi duruyor: bağlantınızı denetleyin ya da daha küçük bir senaryo deneyin. ({ $error })

proof-exact = Plan ne kadar iyi?
proof-front-proven = Ödünleşimin tamamı kanıtlandı.
proof-known = { $kind ->
        [time] Hiçbir plan { $bound } süresinden hızlı değil; buradaki en hızlı plan en iyiden en çok { $gap } uzakta.
        [service] Hiçbir planın yaptığı işin değeri { $bound } üzerinde değil; buradaki en çok iş yapan plan en iyiden en çok { $gap } uzakta.
       *[cost] Hiçbir planın maliyeti { $bound } altında değil; buradaki en ucuz plan en iyiden en çok { $gap } uzakta.
    }
proof-met = { $kind ->
        [time] Kanıtlandı: hiçbir plan { $bound } süresinden daha hızlı değil.
        [service] Kanıtlandı: hiçbir planın yaptığı işin değeri { $bound } üzerinde değil.
       *[cost] Kanıtlandı: hiçbir planın maliyeti { $bound } değerinin altında değil.
    }
proof-which = Kanıtlanacak plan
proof-which-cheapest = En ucuz
proof-which-fastest = En hızlı
proof-hint = 20 istasyona kadar kanıt çoğunlukla saniyeler sürer; 40 istasyona kadar sınır plana yaklaşır. Yaklaşık 60 istasyonun üzerinde süre yalnızca plana harcanır.
proof-night-hint = Yaklaşık 10 istasyonluk bir gece kanıtlanabilir. Daha büyüğünde süre yalnızca plana harcanır.
proof-prove = Kanıtla
proof-axis-worth = Yapılan işin değeri
