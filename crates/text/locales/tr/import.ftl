## Dosyalar

import-in-file = { $file }: { $fault }
import-nothing = Burada istasyon yok. Bir senaryo, istasyon tablosu, kıyaslama dosyası ya da GBFS'nin station_information ve station_status dosyalarını verin.
import-only-matrix = Bu dosya bir mesafe matrisine benziyor ve istasyonları eksik: ait olduğu istasyon tablosunu, GBFS dosyalarını ya da senaryoyu ekleyin. Bir istasyon tablosuysa başlık satırı ekleyin.
import-two-sources = { $first } ile { $second } birlikte kullanılamaz: tek bir istasyon listesi ya da kimlikleri ortak olup birbirini tamamlayan tablolar, en çok da birer mesafe ve süre matrisi verin. Kimlikli bir matrisin ilk satırında ve ilk sütununda aynı kimlikler bulunur.
import-empty-file = Dosya boş.
import-not-text = Bu bir metin dosyası, çalışma kitabı, zip ya da gzip dosyası değil. CSV, XLSX ya da JSON olarak kaydedin.
import-markup = Bu bir istasyon listesi değil, bir web sayfası. İndirildiyse adres bir hata ya da oturum açma sayfasına gitmiş olabilir.
import-is-plan = Bu bir plan: turları içerir ama istasyonları içermez. Senaryosunu açın.
import-unknown-json = Bu JSON bir senaryo, GBFS dosyası ya da rota sunucusu yanıtı değil; koordinatlı ya da sayımlı bir istasyon listesi de içermiyor.
import-unknown-encoding = "{ $label }" bilinen bir kodlama değil. windows-1254, windows-1252 ya da utf-8 deneyin.
import-guessed-encoding = Metin UTF-8 değil; tahminle { $encoding } olarak okundu. Adlardaki ç, ğ, ı, ş gibi harfleri denetleyin.
import-damaged-text = Bazı baytlar geçerli { $encoding } değil ve � olarak görünüyor.
import-too-many-files = { $count } dosya var; sınır { $limit }.
import-too-many-rows = Satır sayısı { $limit } sınırını aşıyor. Dosyayı bölgelere ayırın.
import-too-deep = Dosyanın iç içe düzey sayısı { $limit } sınırını aşıyor.
import-too-many-items = JSON'daki bir listenin öğe sayısı { $limit } sınırını aşıyor.
import-bad-option = { $option ->
        [fill] Doluluk yüzdesi
        [charge] Şarj eşiği yüzdesi
        [share] Batarya değişimi yüzdesi
        [radius] Yarıçap (km)
        [detour] Dolambaç katsayısı
        [vehicles] Araç sayısı
        [shift] Vardiya (saniye)
        [load] Bir aracın aldığı bisiklet sayısı
       *[capacity] Kapasite
    } { $value }; oysa { $least } ile { $most } arasında olmalı.
import-too-many-values = Dosyadaki değer sayısı, JSON ve XML için konan { $limit } sınırını aşıyor. İstasyonları CSV olarak kaydedin.
import-is-trips = Bu bir istasyon listesi değil, yolculuk listesi: hiçbir yerdeki bisiklet sayısını vermiyor. İstasyon tablosunu ya da GBFS dosyalarını ekleyin.
import-list = "{ $path }" listesi okundu ({ $count }).
archive-broken = Arşiv bozuk, yarım, parolalı ya da az bilinen bir yöntemle sıkıştırılmış. Önce arşivden çıkarın.
archive-nothing = Arşivde tablo, JSON ya da XML yok. Bir shapefile ise GeoJSON ya da CSV olarak kaydedin.
archive-too-deep = İç içe arşiv sayısı { $limit } sınırını aşıyor.
archive-too-large = Açılınca çok büyüyor: sınır dosya başına { $file } MB, toplamda { $all } MB.
xml-broken = XML { $line }. satırda bozuk ya da yarım.
xml-no-stations = Bu XML'de koordinatlı ya da sayımlı bir istasyon listesi yok. İndirildiyse bir sunucu hatası olabilir.

## Kıyaslama dosyaları

benchmark-rules = Kıyaslama dosyası olarak okundu: maliyet gidilen metredir, her istasyona tam bir kez uğranır ve depo bisiklet verir.
benchmark-count = { $places } noktalı bir kıyaslama dosyasında { $needed } sayı bulunur (nokta sayısı, talepler, kapasite ve matris); bu dosyada { $found } sayı var.
benchmark-not-number = Satır { $line }: "{ $word }" sonlu bir sayı değil.
benchmark-not-whole = Satır { $line }: "{ $word }", { $least } ile { $most } arasında bir tam sayı olmalı.
benchmark-depot-demand = Deponun talebi ({ $demand }) dikkate alınmadı.

## GBFS

gbfs-no-status = station_status eksik: bisiklet sayıları o dosyadadır. station_information dosyasının yanına ekleyin.
gbfs-no-information = station_information eksik: istasyonların konumları o dosyadadır. station_status dosyasının yanına ekleyin.
gbfs-no-station-files = Bu GBFS dosyalarında istasyon yok: station_information ve station_status dosyalarını ekleyin.
gbfs-only-discovery = gbfs.json yalnızca öteki dosyaları listeler. İçinde adı geçen station_information ve station_status dosyalarını indirip ekleyin.
gbfs-not-discovery = Bu bir gbfs.json değil: "feeds" listesi yok.
gbfs-unlisted = Bu yayında { $name } yok; dolayısıyla dengelenecek istasyon da yok.
gbfs-unused-file = { $file } kullanılmadı: istasyon ya da araç içermiyor.
gbfs-none-installed = Kurulu istasyon yok ({ $count } istasyon kurulu değil diye işaretli). Sistem sezon dışı kapalı olabilir.
gbfs-no-common-id = station_information ile station_status dosyalarında ortak bir station_id yok. İkisi aynı sisteme mi ait?
gbfs-status-no-id = station_status dosyasının bu kaydında station_id yok.
gbfs-no-status-record = station_information dosyasında var, station_status dosyasında yok.
gbfs-no-information-record = station_status dosyasında var, station_information dosyasında yok.
gbfs-repeated-status = station_status dosyasında bu kimlikle { $count } kayıt var; hangisinin doğru olduğu belli değil.
gbfs-not-installed = Kurulu değil.
gbfs-no-count = Okunabilir bir bisiklet sayısı yok.
gbfs-types-miss-total = Türlere göre sayıların toplamı { $sum }, bildirilen toplam ise { $total }. Bildirilen toplam kullanıldı.
gbfs-closed = Kiralamaya ya da iadeye kapalı; ama kurulu olduğu için plana alındı.
gbfs-other-vehicles = İstasyonlardaki skuter ve öteki araçlar ({ $count }) yayındaki toplamlara dahildir ve bisiklet sayılır.
gbfs-adrift = Hiçbir istasyonda durmayan araçlar ({ $count }) dışarıda bırakıldı.
gbfs-unknown-charge = İstasyonda duran ama şarjı bilinmeyen araçlarda ({ $count }) batarya değiştirilmez.
gbfs-human-with-range = İstasyondaki bazı araçlar ({ $count }), türleri "human" olduğu hâlde şarj bildiriyor. Elektrikli sayıldılar.
gbfs-swaps = Batarya değişimleri yayından alındı: istasyonlardaki { $known } araçtan { $low } tanesinin şarjı %{ $percent } eşiğinin altında.
gbfs-cars = İstasyonlardaki otomobil ve mopedler ({ $count }) araca sığmadığı için dışarıda bırakıldı.
gbfs-charging = Bunlardan { $count } tanesi şarjlı istasyonlarda durduğu için batarya değişimi gerektirmez.
gbfs-dockless = Bu sistem istasyonsuz: bisikletler serbestçe bırakılıyor, dengelenecek istasyon yok.
gbfs-maybe-dockless = Bu araçlar hiçbir istasyonda durmuyor; sistem istasyonsuz olabilir. İstasyonları varsa station_information ve station_status dosyalarını ekleyin.
gbfs-manifest = Bu dosya istasyonları değil, sistemleri ({ $count }) listeliyor. Birinin yayınını açın: { $systems }
gbfs-optional-unread = { $file } yayının bir parçası olarak okunamadı; onsuz devam edildi.

## Tablolar

table-role = { $role ->
        [id] Kimlik
        [name] Ad
        [lat] Enlem
        [lon] Boylam
        [position] İkisi bir arada
        [x] x (doğu)
        [y] y (kuzey)
        [imbalance] Dengesizlik
        [bikes] Mevcut bisiklet
        [target] Hedef
        [capacity] Kapasite
        [swaps] Batarya değişimi
        [status] Hizmet durumu
        [free_docks] Boş yuva
        [ebikes] Bisikletlere eklenecek e-bisiklet
        [broken] Arızalı bisiklet
        [priority] Öncelik
        [time] Sayım zamanı
       *[depot] Depo işareti
    }
table-columns = Sütunlar: { $used }.
table-unused-columns = Kullanılmayan sütunlar: { $headers }.
table-twin-columns = Birden çok sütunda { $role } başlığı var; { $number }. sütun kullanıldı.
table-title = Başlıklar { $row }. satırda; üstündekiler tablonun adı sayıldı.
table-depot = Depo: { $row }.
table-depot-unplaced = Deponun konumu kullanılamıyor ({ $row }). { $reason }
table-xy-degrees = x ve y, boylam ve enlem olarak okundu.
table-xy-metres = x ve y, derece olarak değil, düzlemde uzaklık olarak okundu.
table-no-header = Başlık satırı bulunamadı. "ad; enlem; boylam; dengesizlik" gibi bir başlık ekleyin ya da sütunları seçin.
table-no-places = Enlem ve boylam ya da x ve y sütunları bulunamadı. Başlıklar: { $headers }. Sütunları seçin ya da bir mesafe matrisi ekleyin.
table-no-such-column = "{ $name }" diye bir sütun yok. Başlıklar: { $headers }.
table-open-quote = { $row }. satırda açılan tırnak (") hiç kapanmıyor.
table-ambiguous-number = Satır { $row }: "{ $cell }" ondalıklı da olabilir, binlikli de. Ondalık ayırıcıyı seçin.
table-too-many-cells = Tablo çok büyük: sınırlar { $columns } sütun ve { $cells } hücredir.
table-assumed = Değerlerine bakılarak { $column } sütunu şöyle alındı: { $role }.
table-assumed-imbalance = Değerlerine bakılarak { $column } sütunu dengesizlik sayıldı; 0'dan büyükse o kadar bisiklet alınacak.
table-bikes-added = Bir istasyonun bisikletleri { $bikes } ile { $electric } toplamıdır.
table-bikes-by-difference = Bisikletleri sayan bir sütun yok; boş olmayan her yuvada bir bisiklet olduğu varsayıldı.
table-bikes-doubtful = { $column } sütunu oradaki bütün bisikletler olarak alındı; ama başlığı kuşku bırakıyor.
table-percentage = { $column } sütunu sayı değil yüzde olduğu için kullanılmadı.
table-capacity-is-free = { $column } sütunu satırların %{ $percent } kadarında bisiklet sayısından küçük; bu yüzden kapasite değil, boş yuva sayıldı.
table-capacity-doubtful = { $column } sütunu satırların %{ $percent } kadarında bisiklet sayısından küçük; kapasite olmayabilir.
table-capacity-may-be-free = { $column } sütunu kapasite sayıldı; ama bisikletler arttıkça azalıyor: boş yuvaları sayıyor olabilir.
table-history = Tablo, { $stations } istasyonun { $rows } satırlık geçmişi. Her biri en son zamanıyla alındı; örneğin { $time }.
table-day-first = Tarihlerde gün de ay da önce olabilir; günün önce geldiği varsayıldı. Emin olmak için 2025-05-31 biçiminde yazın.
table-twin-rows = Bazı satırlar ({ $count }) bir başkasıyla aynı adı ve konumu taşıyor; ayırt edecek kimlik ya da zaman yok. Her biri ayrı istasyon sayıldı.
table-joined = { $left } ile { $right }, "{ $first }" ve "{ $second }" sütunlarıyla birleştirildi.
table-pairs-lon-lat = Köşeli ayraç içindeki ikililer boylam, enlem sırasıyla okundu.
table-pairs-lat-lon = Köşeli ayraç içindeki ikililer enlem, boylam sırasıyla okundu.
table-priority-unused = Öncelikler yalnızca bazı işlerin kalabildiği vardiya planında dikkate alınır.
table-unknown-status = Bazı durumlar tanınmadı; bu istasyonlar hizmette sayıldı: { $words }.
workbook-old = Bu Office dosyası parolalı, bozuk ya da hesap tablosu değil. Tabloyu parolasız XLSX ya da CSV olarak kaydedin.
workbook-broken = Bu bir XLSX, XLS ya da ODS çalışma kitabı değil veya bozuk. Tabloyu XLSX ya da CSV olarak kaydedin.
workbook-too-large = Çalışma kitabının açılmış boyutu { $limit } MB sınırını aşıyor.
workbook-too-many-sheets = Çalışma kitabının sayfa sayısı { $limit } sınırını aşıyor.
workbook-no-such-sheet = "{ $name }" diye bir sayfa yok. Sayfalar: { $sheets }.
workbook-sheet = { $count } sayfadan "{ $name }" okundu.
workbook-too-dense = Sayfaların kapladığı hücre sayısı, XLS ve ODS için konan { $limit } sınırını aşıyor. Tabloyu XLSX ya da CSV olarak kaydedin.
workbook-formula = Satır { $row }, sütun { $column }: formül, sonucu olmadan kaydedilmiş. Çalışma kitabını bir hesap tablosu programında açıp yeniden kaydedin.

## Satırlar

row-number = satır { $number }
row-station = { $station }
row-number-station = satır { $number }, { $station }
row-no-id = Kimliği yok.
row-no-position = Koordinatları yok.
row-bad-position = "{ $cell }" bir enlem ve boylam çifti değil.
row-not-number = { $column } sütunundaki "{ $cell }" bir sayı değil.
row-not-whole = "{ $field }" { $value }; oysa en çok { $limit } olan bir tam sayı olmalı.
row-negative = "{ $field }" negatif ({ $value }); 0 sayıldı.
row-no-count = Bisiklet sayısı ya da hedefi verilmemiş; burada bisiklet taşınmaz.
row-no-capacity = Kapasitesi bilinmiyor; burada bisiklet taşınmaz.
row-over-capacity = Bisiklet sayısı ({ $bikes }) kapasitesini ({ $capacity }) aşıyor. Sayı doğru kabul edildi.
row-shared-id = Kimliği şununla aynı: { $other }. Her birine ayrı kimlik verin.
row-out-of-service = Hizmette değil ("{ $status }").
row-repeated-header = Başlık satırının tekrarı.
row-total = Toplam satırı.
row-second-depot = İkinci bir depo; yalnızca ilki kullanılır.
row-depot-counts = Depo olduğu için sayıları dikkate alınmadı.
row-too-long = Başlıktan daha çok hücresi var: fazladan bir ayırıcı hücreleri kaydırmış olabilir.
row-rounded-id = Kimliğini bir hesap tablosu yuvarlamış görünüyor.
row-null-island = Koordinatları 0, 0; bu, konum yok demektir.
row-off-globe = Enlem { $lat }, boylam { $lon } yeryüzünde değil. Ondalık ayırıcı kaybolmuş olabilir.
row-lost-minus = Ötekilerden { $km } km uzakta: bir eksi işareti kaybolmuş görünüyor.
row-axes-swapped = Ötekilerden { $km } km uzakta: enlemi ile boylamı yer değiştirmiş görünüyor.
row-far = Seçilen bölgeden { $km } km uzakta.
row-beyond-radius = Depoya uzaklığı { $km } km'den fazla.
row-snapped-far = Rota servisi onu yola ulaştırmak için { $metres } m kaydırmış: koordinatlarını denetleyin.
row-cut-off = Matriste buraya gelen ya da buradan çıkan kullanılabilir bir mesafe yok.
row-gaps = Matriste buradan şuraya kullanılabilir bir mesafe yok: { $to }{ $more ->
        [0] {""}
       *[other] {" "}ve { $more } yer daha
    }.
row-placeholder-capacity = { $capacity } olan kapasitesi "sınırsız" anlamına geliyor gibi; bilinmiyor sayıldı.
row-date-id = Kimliği bir tarih. Bunu hesap tablosu tarihe çevirdiyse yazılan değer kaybolmuştur: denetleyin.
row-bad-priority = Önceliği ("{ $cell }") ne 0 ya da üstü bir sayı ne de yüksek, orta, düşük; 1 sayıldı.
row-only-in = { $file } içinde var, { $other } içinde yok.

## İstasyonlardan senaryoya

city-no-stations = Dosyada istasyon yok.
city-all-skipped = İstasyon kalmadı: bütün satırlar atlandı. İlki { $row }: { $reason }
city-garbled-names = Bazı adlar ({ $count }) bozuk görünüyor, örneğin "{ $name }": yayımlayan onları yanlış kodlamayla kaydetmiş. Oldukları gibi bırakıldılar.
city-axes-swapped = Enlemler geçerli aralığın dışındaydı; enlem ile boylamın yeri değiştirildi.
city-axes-doubtful = Enlem ile boylam yer değiştirmiş görünüyor: bu hâliyle istasyonlar enlem { $lat }, boylam { $lon } çevresinde. Haritada denetleyin, öyleyse yerlerini değiştirin.
city-one-area = İstasyonlar ayrı bölgelerde. Alınan: { $around } çevresindeki { $stations } istasyon. Ayrılan: { $others }.
city-all-areas = İstasyonlar birbirinden uzak { $count } bölgede ve hepsi alındı.
city-no-such-area = { $number } numaralı bir bölge yok; sonuncusu { $count }.
city-titled = Sistemin adı verilmediği için ortasındaki istasyonun adı kullanıldı: { $name }.
city-depot-amid = Depo belirtilmediği için istasyonların ortasına kondu.
city-depot-unknown = Depo "{ $id }" istasyonunda olacaktı; ama bu istasyon alınanlar arasında değil.
city-depot-off-globe = Deponun enlemi −90 ile 90, boylamı −180 ile 180 arasında olmalı.
city-depot-far = En yakın istasyon depodan { $km } km uzakta.
city-detour = Yol matrisi olmadığından mesafeler kuş uçuşu × { $factor } alındı.
city-no-counts = Tabloda konumlar var ama sayılar yok; taşınacak bisiklet de yok. Bir "dengesizlik" sütunu ya da "bisiklet" ile birlikte "hedef" veya "kapasite" sütunu gerekir.
city-no-capacity = İstasyonların bisiklet sayıları var; ama hedefi, kapasitesi ya da park yeri sayısı yok. Bir kapasite verin.
city-some-without-capacity = Bazı istasyonların ({ $count }) kapasitesi belirtilmemiş; siz vermedikçe bunlara dokunulmaz.
city-zero-capacity = Bütün istasyonların kapasitesi 0.
city-share = Hedefler: bisikletler ({ $bikes }) kapasiteyle orantılı paylaştırıldı.
city-fill = Hedefler: her istasyon %{ $percent } doluluğa getirilir.
city-no-swaps = Veri hangi bataryaların zayıf olduğunu söylemiyor; bu yüzden batarya değişimi yok.
city-assumed-swaps = Batarya değişimleri ölçüm değil, varsayımdır: elektrikli olabilecek bisikletlerde %{ $percent }, toplam { $swaps } (tohum { $seed }).
city-swap-share-unused = Varsayılan batarya değişimi oranı kullanılmadı: verinin kendi değişimleri var ya da bisiklet sayıları yok.
city-fleet = Filo bir varsayımdır ve birkaç saatlik turlara göre seçilmiştir (kamyonet: { $vans }, kamyon: { $trucks }). Kendi filonuzla değiştirin.
city-repeats = Bir başkasının aynısı olan kayıtlar ({ $count }) bir kez alındı.

## Matrisler

matrix-metres = metre
matrix-kilometres = kilometre
matrix-miles = mil
matrix-unit = Matris { $unit } olarak okundu.
matrix-which-unit = Matris birimini belirtmiyor ve tipik değeri ({ $typical }) metreye benzemiyor. Birimini seçin.
matrix-odd-scale = Matristeki mesafeler kuş uçuşunun { $times } katı. Birimini ve süre değil mesafe içerdiğini denetleyin.
matrix-not-square = Matris kare olmalı; oysa { $rows } satırı var ve { $row }. satırında { $found } değer bulunuyor.
matrix-not-number = Matrisin { $row }. satır, { $column }. sütunundaki "{ $cell }" bir sayı değil.
matrix-repeated-label = Matriste "{ $label }" adlı iki sütun var.
matrix-odd-label = Matriste "{ $label }" tam bir satırın ve bir sütunun başlığı olmalı.
matrix-no-label-matches = Matrisin etiketleri (örneğin "{ $label }") istasyonların kimlikleriyle (örneğin "{ $id }") ya da adlarıyla eşleşmiyor.
matrix-few-matches = İstasyonların çoğu matriste yok. Bu istasyonlar için hazırlanan matrisi kullanın ya da daha küçük bir bölge seçin.
matrix-wrong-size = Matrisin { $size } satırı var ve kimlik içermiyor; istasyon sayısı ise { $stations }. Önce depo için, sonra her istasyon için birer satır gerekir.
matrix-by-label = Matris, istasyonlarla etiketlerine göre eşleştirildi.
matrix-by-location = Matris, istasyonlarla koordinatlarına göre eşleştirildi.
matrix-in-order = Matriste kimlik yok; istasyon dosyasının sırasını izlediği kabul edildi.
matrix-depot-first = Matriste kimlik yok; önce depoyu, sonra dosyadaki sırayla istasyonları içerdiği kabul edildi.
matrix-depot-at-station = Matriste depo satırı yok; depo en merkezî istasyona kondu: { $station }.
matrix-depot-drawn = Deponun mesafeleri var ama konumu yok; en yakın istasyonda çizildi: { $station }.
matrix-router-error = Bu bir matris değil, rota servisinin hata yanıtı: { $error }
matrix-router-estimates = Rota servisi bazı çiftler ({ $count }) için yol bulamamış ve kuş uçuşu mesafe vermiş.
matrix-other-targets = Yanıttaki { $number }. çıkış ve varış noktaları farklı yerler. Aynı yerleri aynı sırayla isteyin.
matrix-gap-pair = { $from } → { $to }
matrix-gap-place = { $place } için gidiş ya da dönüşler
matrix-gaps = Matrisin bazı hücreleri ({ $count }) boş, negatif, sıfır ya da "yol yok" anlamında; örneğin { $first }. Yerlerine kuş uçuşu mesafe kullanılabilir.
matrix-gaps-unfillable = Matrisin bazı hücreleri ({ $count }) boş, negatif, sıfır ya da "yol yok" anlamında; örneğin { $first }. Bunları doldurun ya da kuş uçuşu mesafe kullanılabilmesi için koordinat verin.
matrix-gaps-filled = Kullanılabilir mesafe içermeyen hücrelerde ({ $count }) kuş uçuşu × { $factor } kullanıldı.
matrix-seconds = saniye
matrix-minutes = dakika
matrix-times = Yol süreleri { $unit } olarak okundu; bu yaklaşık { $speed } km/sa eder. Araçların hızı yerine bunlar kullanılır.
matrix-times-left-out = Yanıttaki yol süreleri kullanılmadı: süreler araçların hızından hesaplanır. Vardiya planı bu süreleri korur.
matrix-times-filled = Bazı yol süreleri ({ $count }) eksik; mesafeden, tipik hızla kestirildi.
matrix-only-times = Matris yol sürelerini içeriyor, istasyonların da koordinatı yok; hiçbir mesafe bilinmiyor. Koordinat ya da bir mesafe matrisi ekleyin.
matrix-no-times = Süre matrisinde bu istasyonlar için kullanılabilir hücre yok.
matrix-which-time-unit = Yol süreleri ne saniyeye ne de dakikaya uyuyor. Birimini seçin.
matrix-mirrored = Bazı çiftler ({ $count }) yalnızca tek yönde verilmiş; ters yönün aynı olduğu varsayıldı.
matrix-repeated-pair = Satır { $first } ile { $second }, "{ $from }" → "{ $to }" için farklı değerler veriyor.
matrix-several-depots = Birden çok deposu olan senaryoya matris eklenemez. Matrisi, depolar başta olacak biçimde senaryonun "distances" alanına yazın.

## Geceler

night-shift = Plan, { $hours } saatlik bir vardiyayı en iyi biçimde kullanır; bazı işler kalabilir.
night-vans = Araç sayısı: { $count }.
night-vans-assumed = Araç sayısı: { $count }; yaklaşık { $stations } istasyona bir araç varsayıldı.
night-own-fleet = Dosyadaki araç türleri, süreler ve değerler korundu. Araç sayısı: { $count }.
night-van = Bir araç { $bikes } bisiklet ve { $batteries } batarya alır.
night-speed = Araçlar { $speed } km/sa hızla gider.
night-costs = Bir aracın maliyeti gecelik { $fixed }, kilometre başına { $km } ve saat başına { $hour }.
night-stops = Her durak { $stop } dk, her bisiklet ya da batarya ayrıca { $bike } sn sürer. Depoya uğramak { $reload } dk sürer.
night-return-empty = Araçlar depodan sağlam bisiklet almadan çıkar, depoya sağlam bisiklet getirmez.
night-depot-bikes = Depo { $spare } sağlam bisiklet verebilir, { $room } tane de alabilir.
night-no-room = Depoda yer açılmazsa, alınacak bisikletlerin bir kısmının ({ $count }) gidecek yeri yok.
night-no-spares = Depoya yedek bisiklet konmazsa, getirilecek bisikletlerin bir kısmı ({ $count }) bulunamaz.
night-broken = Arızalı bisikletler ({ $count }) toplanıp depoya götürülür.
night-broken-left = Arızalı bisikletler ({ $count }) yerinde bırakılır.
night-worth = Yolculuk geçmişi olmayan yerde, taşınan bir bisikletin değeri boş ya da dolu istasyonda 1'e kadar çıkar, hedefte yaklaşık 0,05'tir. Batarya değişiminin değeri 0,5, arızalı bisikletinki 0,25'tir.
night-worth-by-gap = Yolculuk geçmişi de bisiklet sayısı da olmayan yerde, taşınan bir bisikletin değeri hedefinden en uzak istasyonda 0,25'e kadar çıkar, hedefte yaklaşık 0,05'tir. Batarya değişiminin değeri 0,5, arızalı bisikletinki 0,25'tir.
night-worth-even = Taşınan her bisikletin, batarya değişiminin ve arızalı bisikletin değeri 1'dir.
night-priority = Her istasyonun önceliği oradaki işin değeriyle çarpılır; yani büyük sayı önce gelir. Boş hücre 1 sayılır.
night-ranks = Öncelikler sıra numarasıdır: son sıra ve boş hücre olağan değeri alır, öndeki her sıra bir o kadar daha ekler.
