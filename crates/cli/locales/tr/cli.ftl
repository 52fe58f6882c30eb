cli-error = hata: { $text }
cli-warning = uyarı: { $text }
cli-note = not: { $text }
cli-skipped = atlandı: { $row }: { $reason }
cli-doubtful = şüpheli: { $row }: { $reason }
cli-more-rows = Burada gösterilmeyen, atlanan ya da şüpheli satır: { $count }. `denge import` hepsini listeler.
cli-area = Bölge { $number }: { $around } çevresinde { $stations } istasyon.
cli-imported = İstasyon: { $stations }. Alınacak bisiklet: { $surplus }, getirilecek: { $deficit }. Batarya değişimi: { $swaps }. Atlanan satır: { $skipped }.
cli-no-effect = Bu seçeneğin bu dosyalara etkisi yok.
cli-fixed = Uygulandı: { $fix }.
cli-fix = Olası çözüm: { $fix }.
cli-cannot-read = { $path } okunamıyor: { $cause }
cli-cannot-write = { $path } yazılamıyor: { $cause }
cli-no-thread = İş parçacığı başlatılamadı: { $cause }
cli-no-plan = Plan bulunamadı.
cli-tour = { $vehicle }: { $time }, { $km } km, maliyet { $cost }, { $load } bisikletle çıkar
cli-totals = Süre { $time } ({ $seconds } sn), maliyet { $cost }, { $km } km, araç: { $vehicles }.
cli-service = Hizmet { $service } / { $worth } (%{ $percent }). İşi kalan istasyon: { $stations }.
cli-outages = Boş istasyon: önce { $empty }, sonra { $empty_after }. Dolu istasyon: önce { $full }, sonra { $full_after }.
cli-reload = { $depot } deposunda yükleme
cli-proven = Bu planın en iyi olduğu kanıtlandı.
cli-front-proven = Bu planların en iyi ödünleşimlerin tamamı olduğu kanıtlandı.
cli-bound = Hiçbir plan { $bound } değerinin altına inemez. Bu hızlı bir alt sınırdır: en iyi plan epey üstünde olabilir.
cli-service-bound = Hiçbir plan { $bound } değerini aşamaz. En iyi plan bu sınırın epey altında olabilir.
cli-no-close-bound = Yakın bir sınır bilinmiyor.
cli-valid = Plan bütün kurallara uyuyor. Süre { $seconds } sn, maliyet { $cost }.
cli-invalid = Plan { $count } kuralı çiğniyor.
cli-column = { $column ->
        [plan] Plan
        [time] Süre
        [seconds] Saniye
        [cost] Maliyet
        [km] km
        [service] Hizmet
        [percent] Tümünün %
       *[vehicles] Araç
    }
