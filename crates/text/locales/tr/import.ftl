## Dosyalar

import-in-file = { $file }: { $fault }
import-nothing = Burada istasyon yok. Bir senaryo, istasyon tablosu, kıyaslama dosyası ya da GBFS'nin station_information ve station_status dosyalarını verin.
import-only-matrix = Bu dosya bir mesafe matrisine benziyor ve istasyonları eksik: ait olduğu istasyon tablosunu, GBFS dosyalarını ya da senaryoyu ekleyin. Bir istasyon tablosuysa başlık satırı ekleyin.
import-two-sources = { $first } ile { $second } birlikte kullanılamaz: tek bir istasyon listesi ve en çok bir matris verin. Kimlikli bir matrisin ilk satırında ve ilk sütununda aynı kimlikler bulunur.
import-empty-file = Dosya boş.
import-not-text = Bu ne bir metin dosyası ne de bir XLSX çalışma kitabı. CSV, XLSX ya da JSON olarak kaydedin.
import-compressed = Bu dosya sıkıştırılmış: önce arşivden çıkarın.
import-markup = Bu bir web sayfası ya da XML; tablo veya JSON değil. İndirildiyse adres bir hata ya da oturum açma sayfasına gitmiş olabilir.
import-is-plan = Bu bir plan: turları içerir ama istasyonları içermez. Senaryosunu açın.
import-unknown-json = Bu JSON bir senaryo ("version", "stations" ve "fleet" alanlı), GBFS dosyası ("data" alanlı) ya da OSRM, Valhalla veya openrouteservice yanıtı değil.
import-unknown-encoding = "{ $label }" bilinen bir kodlama değil. windows-1254, windows-1252 ya da utf-8 deneyin.
import-guessed-encoding = Metin UTF-8 değil; tahminle { $encoding } olarak okundu. Adlardaki ç, ğ, ı, ş gibi harfleri denetleyin.
import-damaged-text = Bazı baytlar geçerli { $encoding } değil ve � olarak görünüyor.
import-too-many-files = { $count } dosya var; sınır { $limit }.
import-too-many-rows = Satır sayısı { $limit } sınırını aşıyor. Dosyayı bölgelere ayırın.
import-too-deep = JSON'un iç içe düzey sayısı { $limit } sınırını aşıyor.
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
workbook-old = Bu, eski ya da parola korumalı bir Excel dosyası. Parolasız XLSX ya da CSV olarak kaydedin.
workbook-broken = Bu arşiv bir XLSX çalışma kitabı değil ya da bozuk. Tabloyu XLSX ya da CSV olarak kaydedin; başka bir arşivse önce açın.
workbook-too-large = Çalışma kitabının açılmış boyutu { $limit } MB sınırını aşıyor.
workbook-too-many-sheets = Çalışma kitabının sayfa sayısı { $limit } sınırını aşıyor.
workbook-no-such-sheet = "{ $name }" diye bir sayfa yok. Sayfalar: { $sheets }.
workbook-sheet = { $count } sayfadan "{ $name }" okundu.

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

## İstasyonlardan senaryoya

city-no-stations = Dosyada istasyon yok.
city-all-skipped = İstasyon kalmadı: bütün satırlar atlandı. İlki { $row }: { $reason }
city-garbled-names = Bazı adlar ({ $count }) bozuk görünüyor, örneğin "{ $name }": yayımlayan onları yanlış kodlamayla kaydetmiş. Oldukları gibi bırakıldılar.
city-axes-swapped = Enlemler geçerli aralığın dışındaydı; enlem ile boylamın yeri değiştirildi.
city-axes-doubtful = Enlem ile boylam yer değiştirmiş görünüyor: bu hâliyle istasyonlar enlem { $lat }, boylam { $lon } çevresinde. Haritada denetleyin, öyleyse yerlerini değiştirin.
city-one-area = İstasyonlar ayrı bölgelerde. Alınan: { $around } çevresindeki { $stations } istasyon. Ayrılan: { $others }.
city-all-areas = İstasyonlar birbirinden uzak { $count } bölgede ve hepsi alındı.
city-no-such-area = { $number } numaralı bir bölge yok; sonuncusu { $count }.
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
matrix-only-durations = Yanıtta süreler var ama mesafeler yok. annotations=distance (OSRM) ya da "distance" ölçüsüyle (openrouteservice) yeniden isteyin.
matrix-router-error = Bu bir matris değil, rota servisinin hata yanıtı: { $error }
matrix-router-estimates = Rota servisi bazı çiftler ({ $count }) için yol bulamamış ve kuş uçuşu mesafe vermiş.
matrix-other-targets = Yanıttaki { $number }. çıkış ve varış noktaları farklı yerler. Aynı yerleri aynı sırayla isteyin.
matrix-gap-pair = { $from } → { $to }
matrix-gap-place = { $place } için gidiş ya da dönüşler
matrix-gaps = Matrisin bazı hücreleri ({ $count }) boş, negatif, sıfır ya da "yol yok" anlamında; örneğin { $first }. Yerlerine kuş uçuşu mesafe kullanılabilir.
matrix-gaps-unfillable = Matrisin bazı hücreleri ({ $count }) boş, negatif, sıfır ya da "yol yok" anlamında; örneğin { $first }. Bunları doldurun ya da kuş uçuşu mesafe kullanılabilmesi için koordinat verin.
matrix-gaps-filled = Kullanılabilir mesafe içermeyen hücrelerde ({ $count }) kuş uçuşu × { $factor } kullanıldı.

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
night-worth = Yolculuk geçmişi olmadığından, taşınan bir bisikletin değeri boş ya da dolu istasyonda 1'e kadar çıkar, hedefte yaklaşık 0,05'tir. Batarya değişiminin değeri 0,5, arızalı bisikletinki 0,25'tir.
night-worth-by-gap = Bisiklet sayıları olmadığından, taşınan bir bisikletin değeri hedefinden en uzak istasyonda 0,25'e kadar çıkar, hedefte yaklaşık 0,05'tir. Batarya değişiminin değeri 0,5, arızalı bisikletinki 0,25'tir.
night-worth-even = Taşınan her bisikletin, batarya değişiminin ve arızalı bisikletin değeri 1'dir.
night-priority = Her istasyonun önceliği oradaki işin değeriyle çarpılır; yani büyük sayı önce gelir. Boş hücre 1 sayılır.
night-ranks = Öncelikler sıra numarasıdır: son sıra ve boş hücre olağan değeri alır, öndeki her sıra bir o kadar daha ekler.
