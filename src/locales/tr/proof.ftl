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
        [proven] En iyi olduğu kanıtlandı
        [time-up] Süre doldu. En iyi değer, alt sınırla bu plan arasında.
        [stopped] Durduruldu. En iyi plan saklandı.
        [no-plan] HiGHS bir plan bulamadan sona erdi.
       *[idle] {""}
    }
proof-best = En iyi plan
proof-bound = Alt sınır
proof-gap = Aralık
proof-plot = Aralığın kapanışı
proof-axis-seconds = Çözücü süresi (sn)
proof-effort = HiGHS'te { $time }, { $nodes } dal-sınır düğümü
proof-infeasible = HiGHS, bu kurallara uyan bir plan olmadığını kanıtladı.
proof-highs-unavailable = HiGHS yüklenemedi ya da belleği tükendi. Bağlantınızı denetleyip yeniden deneyin.
proof-highs-failed = HiGHS yüklenemedi ya da çözümü tamamlayamadı. Senaryonuz olduğu gibi duruyor: bağlantınızı denetleyin ya da daha küçük bir senaryo deneyin. ({ $error })

proof-exact = Kesin yöntem
proof-front-proven = Ödünleşimin tamamı kanıtlandı.
proof-optima-hint = Dinamik programlama en hızlı ve en ucuz planı kanıtlayabilir: yaklaşık 14 istasyona kadar saniyeler içinde, çoğu zaman birkaç fazlası için de.
proof-optima = İki en iyi planı kanıtla
proof-optima-running = Kanıtlanıyor…
proof-fastest = Kanıtlandı: hiçbir plan { $time } süresinden daha hızlı değil.
proof-cheapest = Kanıtlandı: hiçbir planın maliyeti { $cost } değerinin altında değil.
