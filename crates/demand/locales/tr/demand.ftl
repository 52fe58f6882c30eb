## Yolculukları okuma

trips-in-file = { $file }: { $fault }
trips-damaged = Dosya bozuk ya da yarım ({ $cause }). Yeniden indirin.
trips-no-table = İçinde yolculuk tablosu yok. Denge CSV ve XLSX okur; bunlar zip ya da gzip içinde de olabilir.
trips-no-rows = İçinde yolculuk satırı yok.
trips-no-times = Yolculukların başlangıç zamanını ve bitiş zamanını ya da süresini veren sütunlar yok.
trips-no-stations = Yolculukların başlangıç ve bitiş istasyonunu, senaryodaki istasyonların kimliği, adı ya da konumuyla veren sütunlar yok.
trips-passed-over = Atlandı: { $fault }
trips-long-row = { $row }. satır alttaki satırlara taşıyor. Orada kapatılmamış bir tırnak işareti arayın.
trips-nested = İç içe { $limit } kattan fazla arşiv var. Önce arşivi açın.
trips-too-large = Açılınca { $limit } GB'ı aşıyor. Daha az ay verin.
trips-too-large-to-hold = Bir kerede { $limit } MB'tan fazla yer istiyor. Arşivi açın ya da CSV olarak kaydedin.
trips-too-many = Yolculuk sayısı { $limit } sınırını aşıyor. Daha az ay verin.
trips-too-many-places = Yolculukların başladığı ve bittiği yerler { $limit } sınırını aşıyor. Denge'ye istasyonlar arası yolculuklar gerekir.
trips-repeated = { $file }, { $other } ile aynı yolculukları içeriyor; dışarıda bırakıldı.
trips-unreadable = Zamanı okunamayan { $count } satır dışarıda bırakıldı. İlki { $row }. satırda: “{ $text }”.
trips-staff = Dışarıda bırakılan personel taşımaları: { $count }.
trips-mixed-dates = { $day_row }. satırda gün aydan önce, { $month_row }. satırda ay günden önce geliyor. Bütün tarihleri aynı biçimde yazın.
trips-date-order = Önce günün mü ayın mı geldiği hiçbir tarihten anlaşılmıyor: biri { $day_first } (önce gün) ya da { $month_first } (önce ay) olabilir. Hangisi olduğunu belirtin.
trips-day-first = Tarihler önce gün olarak okundu.
trips-month-first = Tarihler önce ay olarak okundu.
trips-no-zone = Zamanlar UTC, istasyonların ise yerel saati gösterecek enlem ve boylamı yok. Saat dilimini belirtin; örneğin Europe/Istanbul.
trips-bad-zone = “{ $zone }” diye bir saat dilimi yok. Europe/Istanbul gibi bir ad verin.
trips-from-utc = UTC zamanlar, { $zone } saatine göre yerel saate çevrildi.
trips-zone-unused = Hiçbir zaman UTC olarak işaretli değil; saat dilimi bir şeyi değiştirmiyor.
trips-odd-hours = En sakin saat sabaha karşı değil, { $hour }:00. Zamanlar belirtilmeden UTC yazılmışsa UTC olarak okutun.
trips-stray-dates = Tarihi ötekilerden haftalarca uzak olduğu için dışarıda bırakılan yolculuklar: { $count }.
trips-none-join = Kimliğe, kısa ada, ada ya da konuma göre, istasyonlardan birinde başlayan ya da biten yolculuk yok. Yolculuklarda { $theirs }, istasyonlarda { $ours } var. Aynı sistemin aynı dönemdeki istasyon listesini verin.
trips-few-join = Yolculukların çoğu hiçbir istasyona uğramıyor. İstasyon listesinin aynı sisteme ve döneme ait olduğunu denetleyin.
trips-few-stations = İstasyonların çoğunda yolculuk yok; planı onların varsayılan değerleri yönlendirecek. Onların yolculuk dosyalarını da ekleyin ya da yalnızca bu dosyaların kapsadığı bölgeyi içe aktarın.
trips-joined = { $first } ile { $last } arasındaki { $trips } yolculuktan { $joined } tanesi iki ucuyla, { $half } tanesi tek ucuyla, { $all } istasyondan { $stations } tanesiyle eşleşti.
trips-ways = Kimlikle eşleşen istasyonlar: { $id }, kısa adla: { $short }, adla: { $name }, konumla: { $position }.
trips-unknown-places = Yolculuklarda geçen ama istasyonlar arasında olmayan yerler: { $count } ({ $names }).
trips-no-end = Bitişi olmadığı için yalnızca kiralama sayılan yolculuklar: { $count }.
trips-false-starts = Bir dakika içinde aynı istasyona dönen, vazgeçilmiş kiralamalar: { $count }. Canlandırmada yer alırlar ama hedefleri etkilemezler.

## Öğrenme ve canlandırma

demand-no-docks = Hiçbir istasyonun park yeri sayısı bilinmediği için yolculuklar canlandırılamıyor. Bir veri akışını ya da park yeri sütunu olan bir tabloyu gece olarak açın.
demand-bad-day = “{ $text }”, 2024-09-30 gibi bir tarih değil.
demand-bad-hours = Gün, saat { $first } ile { $last } arasında olamaz. 0 ile 24 arasında artan iki saat verin.
demand-no-days = Seçilen günlerin hiçbiri, { $first } ile { $last } arasındaki yolculuklarda yok.
demand-damaged = Saklanan yolculuklar okunamıyor. Yolculuk dosyalarını yeniden ekleyin.
demand-fitted = Hedefler ve değerler (günde kullanıcı olarak), { $first } ile { $last } arasındaki { $days } günün { $from }:00–{ $to }:00 saatlerinden öğrenildi. Canlandırmaya ayrılan sonraki günler: { $kept }.
demand-stocks-replayed = Bisiklet sayısı bilinmediği için, öğrenilen son günün yarı doluluktan başlayıp bıraktığı stoku alan istasyonlar: { $count }.
demand-little-history = Geçmişi az olduğu için varsayılan değerlere dayanan istasyonlar: { $count } ({ $names }).
demand-replayed-unseen = Öğrenmede kullanılmayan { $days } günle ({ $first } – { $last }) canlandırıldı.
demand-replayed-fitted = Başka gün olmadığından, öğrenmede kullanılan { $days } günle ({ $first } – { $last }) canlandırıldı. Bu sayılar hedefleri olduğundan iyi gösterir.
demand-caveat = Geçmiş, bisiklet ya da boş yer bulamayanları göstermez; yoğun istasyonların ihtiyacı göründüğünden fazladır. İstasyonlar birbirinden bağımsız sayılır: kimse yandakine yürümez, gündüz de araç çalışmaz.
demand-trips-alone = { $file } yolculukları içeriyor ama istasyonları içermiyor. İstasyonları park yeri sayılarıyla ekleyin: bir GBFS akışı (station_information ve station_status) ya da bir istasyon tablosu.
demand-no-commuters = Kullanıcı türetmek için en az iki istasyonun konumu, stoku ve park yeri sayısı bilinmelidir.
demand-invented = Bu kullanıcılar kurgudur: bu gece boş olan istasyonlardan dolu olanlara işe giderler. Dengelemenin nasıl işlediğini gösterirler, gerçek bir şehirde ne sağlayacağını değil.
