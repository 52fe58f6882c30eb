savings-none-in-shift = s-CWT { $shift } dakikalık vardiyaya sığan bir plan bulamadı; en hızlı planı { $minutes } dk sürüyor. Vardiyayı uzatın, araç ekleyin ya da aramayı deneyin.
savings-none-unsplit = s-CWT her istasyonun işini tek ziyarette bitiren bir plan bulamadı. Bölünmüş ziyaretlere izin verin, araç ekleyin ya da aramayı deneyin.
savings-trace-too-large = Adımlar en çok { $stations } istasyon ve toplam { $work } bisiklet ve batarya değişimi için gösterilebilir. Daha küçük bir senaryo seçin.

savings-work-none = { $station } istasyonuna uğra
savings-work-swap = { $station } istasyonunda { $swaps } batarya değiştir
savings-work-load = { $station } istasyonundan { $bikes } bisiklet al{ savings-and-swaps }
savings-work-unload = { $station } istasyonuna { $bikes } bisiklet bırak{ savings-and-swaps }
savings-and-swaps = { $swaps ->
        [0] {""}
       *[other] {" "}ve { $swaps } batarya değiştir
    }

savings-open = { $tour }. tur boştaki bir araçla ({ $vehicle }) açılır: { $first }, sonra { $second }.
savings-extend-front = { $tour }. turun başına eklenir: { $work }.
savings-extend-back = { $tour }. turun sonuna eklenir: { $work }.
savings-join = { $head }. tur ile { $tail }. tur birleşir. İkisini tek araç ({ $vehicle }) { $tour }. tur olarak dolaşır; öteki araç boşa çıkar.
savings-repair-first = Açıkta kalan iş: { $work }. Turu uygun bırakan ilk konum { $tour }. turdadır.
savings-repair-near = Açıkta kalan iş: { $work }. Turu uygun bırakan en kısa sapma { $tour }. turdadır.
savings-repair-late = Açıkta kalan iş: { $work }. Hiçbir turun zamanı kalmadığı için, bisikletleri taşıyan { $tour }. tur sınırı aşar.
savings-repair-open = Açıkta kalan iş: { $work }. Hiçbir tura sığmadığı için { $tour }. tur boştaki bir araçla ({ $vehicle }) açılır.

savings-no-bike = { $station } istasyonunda yük −{ $missing } olurdu.
savings-no-room = { $station } istasyonunda yük { $load } olurdu, oysa araç ({ $vehicle }) { $capacity } bisiklet alıyor.
savings-no-room-at-depot = Aracın ({ $vehicle }) depodan { $load } bisikletle çıkması gerekirdi, oysa { $capacity } bisiklet alıyor.
savings-no-battery = Turda { $swaps } batarya değişirdi, oysa araç ({ $vehicle }) { $capacity } batarya taşıyor.
savings-no-time = Tur { $seconds } sn sürerdi, oysa sınır { $limit } sn.
savings-no-vehicle = Bu ikisi bir tur açabilirdi, ama boşta araç yok.
savings-no-surplus = Tur bisiklet alarak açılmalıdır, ama { $station } istasyonunda alınacak bisiklet yok.
savings-no-partner = { $station } istasyonunun tek bir serbest düğümü kaldı ve orada başlayan ya da biten tur yok.
savings-no-end = { $station } istasyonunun bütün düğümleri turlara girdi ve bu turların hiçbiri orada bitmiyor.
savings-no-start = { $station } istasyonunun bütün düğümleri turlara girdi ve bu turların hiçbiri orada başlamıyor.
savings-same-tour = Bu ikisi aynı turun iki ucu.
