# In the long texts each line is a paragraph, and _terms_ are set in bold.

learn-contents = Dersler ve araçlar
learn-values = { $time }, maliyet { $cost }
learn-tour = { $number }. tur: { $vehicle }
learn-room = { $bikes } bisiklet, { $batteries } batarya
saving = Tasarruf
subject-six = Altı istasyon
subject-night = Kısa bir gece
subject-own = Plan sayfasındaki senaryonuz
subject-lesson = Dersteki senaryo

## Lessons

lesson-count = Ders { $number } / { $count }
lesson-try = Deneyin
lesson-reset = Dersi sıfırla
lesson-answer = Yanıtı göster
lesson-next = Sıradaki: { $name }
lesson-take-along = Bu senaryoyla devam edin:
lesson-to-planner = Plan sayfasında aç
lesson-van = kamyonet
lesson-scooter = motosiklet

imbalance-name = Dengesizlik
imbalance-title = Burada fazla, orada eksik
imbalance-text =
    İnsanlar yokuş aşağı, işe ya da gara bisikletle gider, başka yolla döner. Gece olduğunda kimi istasyon taşar, kimi boş kalır.
    Bir istasyonun _dengesizliği_, oradaki bisiklet sayısıyla olması gereken sayının farkıdır. Turuncu daire _fazlayı_, yani alınacak bisikletleri; mavi kare _eksiği_, yani getirilecek bisikletleri gösterir. Sarı şimşek, _değiştirilecek_ bir bataryadır.
    Araçlar _depodan_ çıkar, hepsini düzeltir ve geri döner. Bir aracın dolaştığı yola _tur_, turların tümüne _plan_ denir.
    Denge, Akpınar, Keçeci, Altıparmak ve İç'in makalesini izler; haritada o makaledeki Şekil 2 var. Küçük bir araç S3'teki bisikleti alır. Büyük araç S6, S5, S4, S7, S2 sırasıyla gider; altı ayakta 0, 1, 2, 1, 2 ve 1 bisiklet taşır: zaman çizelgesinden izleyin. Makale uzaklık vermediği için uzaklıkları biz seçtik.
imbalance-task = Dört bisiklet fazla, iki bisiklet eksik; demek ki ikisi depoya döner. S4'ün eksiğini artırın. Plan olanaksızlaşmadan nereye kadar gidebilirsiniz?
imbalance-answer = −3'e kadar; orada dört fazla bisikletin hepsi gerekir. Araçlar bisiklet taşır ama üretemez; bu yüzden dengesizliklerin toplamı en az 0 olmalıdır.
imbalance-knob = S4'teki dengesizlik
imbalance-papers-plan = Makaledeki planı göster

first-stop-name = İlk durak
first-stop-title = Tur neden bir fazlayla başlar?
first-stop-text =
    Araç depodan boş çıkar ve ancak aldığını bırakabilir. _Yükü_, yani taşıdığı bisiklet sayısı, hiçbir zaman 0'ın altına inemez. Bu yüzden ilk bisiklet işi hep bir fazlayı almaktır.
    Buradaki en kısa yol A, B, C halkasıdır. Ama A iki bisiklet bekler, kamyonet ise oraya boş varır. Halkayı tersten dolaşmak da C'de takılır.
    Bu yüzden kamyonet ikisini de geçip B'ye gider, dağıtıma ancak ondan sonra başlar. Yeniden dengelemeyi gezgin satıcı probleminden ayıran budur: durakların her sırası uygun değildir.
first-stop-task = Uzaklığı not edin, sonra kamyonetin bisikletle çıkmasına izin verin. Ne yapıyor, yanına kaç bisiklet alıyor?
first-stop-answer = Daha kısa olan düz halkayı dolaşır. İlk eksik için iki bisiklet alır; onların yerine B'deki dört bisikletin ikisini depoya getirir.

capacity-name = Kapasite
capacity-title = Kapasite ve bölünmüş ziyaretler
capacity-text =
    Yükün bir de tavanı vardır: aracın _kapasitesi_. A istasyonunda sekiz bisiklet fazla, kamyonet ise üç bisiklet alıyor.
    İş yine de biter, çünkü bir istasyona aynı araç ya da başka araçlar birkaç kez uğrayabilir. Bunlara _bölünmüş ziyaret_ denir. Kamyonetin mekik dokumasını, yükünün zaman çizelgesinde testere gibi inip çıkmasını izleyin.
    Makale bunu modellemek için her istasyonu aynı noktadaki _birim düğümlere_ böler: her bisiklet ve her batarya değişimi için bir düğüm. Her düğüme tam bir kez uğranır; böylece bölme için ayrı bir kural gerekmez.
capacity-task = Kamyoneti büyütün. Hangi boydan sonra fazla yer işe yaramıyor? Sonra bölünmüş ziyareti kapatın: hangi kamyonetlerle hâlâ plan var?
capacity-answer = İkisinde de sekiz. Sekiz bisikletlik yerle kamyonet A'yı tek ziyarette boşaltır. Bölünmüş ziyaret yoksa tek yol budur; daha küçük bir kamyonetle hiç plan yoktur.
capacity-knob = Kamyonetin aldığı bisiklet

batteries-name = Bataryalar
batteries-title = Bataryalar ve karma filo
batteries-text =
    Elektrikli bisikletlerin şarjı da biter. Araç dolu _bataryalarla_ çıkar ve her değişimde birini kullanır. Tur boyunca bisikletler artıp azalır, dolu bataryalar ise yalnızca tükenir.
    _Karma (heterojen) filoda_ araçların kapasitesi, hızı ve maliyeti farklıdır. Burada kamyonet bisiklet ve iki batarya taşır. Motosiklet üç batarya taşır, bisiklet alamaz; yola çıkması da sürmesi de yarı fiyatınadır.
    Beş batarya değişeceği için ikisi de yola çıkmalıdır. Kimin ne yapacağına çözücü karar verir: kamyonet zaten bisiklet taşıdığı yerlerde değişim yapar, motosiklet kentin öbür yakasını üstlenir.
batteries-task = Motosikleti kaldırın ve uyarıyı okuyun. Kamyonetin tek başına yetmesi için kaç batarya gerekir? O zaman motosikleti geri almaya değer mi?
batteries-answer = Beş; her değişim için bir tane. Motosikleti geri alınca en ucuz plan onu depoda bırakır, en hızlı plan ise yine kullanır: ikinci araç paradan değil, zamandan kazandırır.
batteries-knob-van = Kamyonetteki batarya
batteries-knob-scooters = Motosiklet sayısı

savings-name = Tasarruf
savings-title = Ortak sefer ne kazandırır?
savings-text =
    A ile B'ye ayrı seferlerle gidilirse her sefer bir gidiş, bir dönüştür. Art arda gidilirse A'dan dönüşün ve B'ye gidişin yerini A'dan B'ye tek bir ayak alır.
    Aradaki fark bu çiftin _tasarrufudur_. Birbirine yakın, depoya uzak istasyonlarda en büyüktür.
    Clarke ve Wright'ın 1964 tarihli sezgiseli önce tasarrufu en büyük çiftleri bağlar. Makaledeki _s-CWT_ de öyle yapar, ama yük sınırını aşacak ya da bataryayı tüketecek bağlantıları reddeder. Hızlıdır; ancak kurduğu bağlantıyı hiç geri almadığı için planları en iyiden uzak kalabilir.
savings-task = En hızlı plan iki, en ucuz plan tek sefer yapar. Kilometrenin maliyeti 1 olduğundan maliyet farkı tasarrufa eşittir. B'yi deponun çevresinde döndürün: tasarruf nerede sıfırlanıyor?
savings-answer = 180°'de. O zaman A'dan B'ye giden yol depodan geçer; tek sefer iki sefer kadar uzundur.
savings-knob = A ile B arasındaki açı (derece)

trade-off-name = Ödünleşim
trade-off-title = Süreye karşı maliyet
trade-off-text =
    Bir planın iki değeri vardır. _Süresi_, son aracın döndüğü andır. _Maliyeti_, gidilen kilometrelerin bedeliyle yola çıkan her aracın sabit bedelinin toplamıdır.
    Daha çok araç işi daha erken bitirir ama daha pahalıdır; bu yüzden çoğu kez tek bir en iyi plan yoktur. Başka bir plan bir ölçütte daha iyi, ötekinde de daha kötü değilse o plan _baskılanmıştır_. Onu kimse seçmemelidir.
    Baskılanmayan planlar _Pareto-optimaldir_ ve birlikte _Pareto sınırını_, yani grafikteki merdiveni oluşturur. İki ucu en hızlı ve en ucuz plandır. Hangi basamakta durulacağına matematikçi değil, yönetici karar verir.
trade-off-task = Sınır boyunca noktalara tıklayıp haritayı izleyin. s-CWT'nin planları, yani turuncu kareler baskılanmış mı? Sonra büyük araçları pahalılaştırın: en hızlı plan yavaşlıyor mu?
trade-off-answer = Bir karenin hem solunda hem altında kalan bir nokta varsa o kare baskılanmıştır. İkinci sorunun yanıtı hayır: fiyatlar en hızlı planın maliyetini değiştirir, süresini değiştirmez.
trade-off-knob = Büyük aracın sabit maliyeti

proofs-name = Kanıtlar
proofs-title = Kanıtlamak neden zorlaşır?
proofs-text =
    İyi bir plan bulmak bir şeydir; daha iyisinin olmadığını _kanıtlamak_ ise öteki planların hepsini elemeyi gerektirir. Bunların sayısı da patlar: her yeni birim düğüm, olası sıraların sayısını katlar.
    Kesin bir yöntem, hiçbirinin altına inemeyeceği bir _alt sınır_ yardımıyla koca plan ailelerini bir kerede eler. Sınır en iyi plana ulaşınca kanıt biter; o zamana dek arada bir _açıklık_ kalır.
    Makalede CPLEX'e her örnek için iki saat verildi. Süre amacında 6–10 istasyonlu 31 örneğin 29'u, 11–20 istasyonlu 25 örneğin 3'ü kanıtlandı; daha büyük 22 örneğin hiçbiri kanıtlanamadı.
proofs-task = İstasyon ekleyin ve sayıların büyümesini izleyin. "Kesin çözüldü" ne zaman yalnızca "Çözüldü" oluyor?
proofs-answer = Yaklaşık on istasyondan sonra kanıt bir saniyeden çok uzun sürebilir; Denge de istenmedikçe kanıta başlamaz. Arama yine hemen bir plan bulur, ama ne kadar iyi olduğunu yalnızca bir sınır söyler.
proofs-knob = İstasyon sayısı
proofs-nodes = Birim düğüm
proofs-variables = Modeldeki 0-1 değişkeni
proofs-states = İşin bir bölümünü yapma biçimi
proofs-orders = Düğümlerin sıralanışı

why-name = Kullanıcılar
why-title = Dengeleme neden gerekir
why-text =
    Kimse harita dengeli dursun diye bisiklete binmez. Kullanıcı, alacak bisiklet bulamadığı boş istasyondan da bırakacak yuva bulamadığı dolu istasyondan da _geri döner_.
    Bu kasabada insanlar işe gitmek için merkeze sürer; dönüşte bisiklete binen daha azdır. Gece merkez dolu, çevresi boştur: sabah için gerekenin tam tersi.
    İki harita, aynı günü aynı kurmaca kullanıcılarla _yeniden oynatır_. Birinde gece hiçbir şey yapılmamıştır. Ötekinde bir kamyonet kısa bir vardiya çalışmıştır. Oynatın ve sabah yoğunluğunda sayaçları izleyin.
why-task = Günü sonuna kadar oynatıp sayaçları karşılaştırın. Sonra kamyonete bütün işe yetecek üç saat verin. Hâlâ geri dönen var mı?
why-answer = Evet. Sayıları azalır, ama gece yalnızca günün nereden başlayacağını belirler. Yoğunluk bir istasyonu boşaltınca ya da doldurunca, kamyonetin orada yaptığı tükenmiş olur.
why-knob = Kamyonetin vardiyası, dakika

leave-name = Kalan iş
leave-title = Hangi iş yapılmadan kalmalı
leave-text =
    Makaledeki planlar bütün işi yapar. Gerçek bir işletmecinin ise birkaç kamyoneti ve tek bir _vardiyası_ vardır; seçmek zorundadır.
    Bu yüzden her bisiklete bir _değer_ verilir. Boş istasyona getirilen ilk bisiklet mutlaka kullanıcı bulur; burada değeri 6'dır. Sonraki 5, istasyonu hedefine ulaştıran ise yalnızca 1 eder. Dolu istasyondan bisiklet almak da böyle sayılır.
    Bir planın yaptığı işlerin toplam değeri onun _hizmetidir_. Bu kamyonetin 35 dakikası var ve her durakta park etmek iki dakika sürüyor. Hedefine yakın istasyonları atlar; durduğu yerlerde bile son bisikletleri bırakır.
leave-task = Değerin ne kadarının yapıldığına bakın. İkinci, sonra üçüncü kamyoneti ekleyin. Her biri ne kazandırıyor?
leave-answer = Bir öncekinden azını. İlk kamyonet dakika başına en değerli işi alır; sonrakilere artanı kalır. Hizmet ile maliyet grafiği bu yüzden yataylaşır.
leave-knob = Kamyonet sayısı

roads-name = Sokaklar
roads-title = Sokaklar ve ikmal
roads-text =
    Şimdiye dek kamyonetler kuş uçuşu gitti. Bir kasabada, nehrin iki yakasında karşılıklı duran iki istasyonun arası uzun bir yol olabilir; tek yönlü sokaklarda dönüş yolu da gidiş yolundan farklıdır.
    Çözücüye bunun için harita değil, yalnızca bir _uzaklık matrisi_ gerekir: her yerden her yere en kısa yolun uzunluğu. Burada matris, gördüğünüz sokaklardan hesaplanmıştır.
    Her kamyonet gereken bataryaların yalnızca yarısını taşır, bu yüzden ikisi de yola çıkmalıdır. _İkmal_, dolu batarya almak için yol üstünde depoya uğramaktır.
roads-task = Sokakları kapatın: en ucuz plan yalnızca kısalıyor mu, yoksa değişiyor mu? Yeniden açın ve ikmale izin verin. Şimdi kaç kamyonet gerekiyor?
roads-answer = Değişiyor: kuş uçuşu komşu olan duraklar yoldan komşu olmayabilir; düz çizgiler de hiçbir sürücünün tutturamayacağı bir maliyet vaat eder. İkmalle tek kamyonet hepsini yapar, çünkü depoya uğramak ikinci bir kamyonetten ucuzdur.
roads-knob-streets = Sokakları izle
roads-knob-reloads = İkmale izin ver

model-title = Satır satır model
model-text =
    Depo 0 numaralı düğümdür. _k_ tipinde bir araç _i_ düğümünden _c_ uzaklığındaki _j_ düğümüne gidiyorsa _x_ 1 olur. O ayakta _q_ bisikletleri, _B_ boş bataryaları sayar; _t_ varış zamanıdır.
    Her satır, üzerinden toplam alınmayan indislerin bütün değerleri için geçerlidir. (2), (5), (8) ve (10)'da _i_ hiçbir zaman depo değildir.
model-flow = Bir düğüme giren araç oradan çıkar ve tipi değişmez.
model-once = Her birim düğüme tam bir kez uğranır.
model-fleet = Bir tipten, eldeki V araçtan fazlası yola çıkamaz.
model-no-loop = Hiçbir ayak bir düğümden kendisine gitmez.
model-bikes = Her düğümde yük, oranın dengesizliği d kadar değişir: bir artar, bir azalır ya da aynı kalır.
model-empty = Araçlar depodan bisikletsiz çıkar.
model-bike-room = Bir ayakta en çok aracın aldığı Q bisiklet taşınır; gidilmeyen ayakta hiç taşınmaz.
model-batteries = Her düğümde boş bataryalar, oradaki değişim sayısı b kadar artar.
model-battery-room = Bunlar aracın yola çıktığı C bataryayı hiçbir zaman aşmaz.
model-time = Bir varıştan ötekine saat, işlem süresi τ ile metre başına α süren yol kadar ilerler. Zaman hep arttığı için depoya uğramayan bir alt tur oluşamaz.
model-first-leg = Saat depoda başlar: ilk varış zamanı yalnızca oraya giden yolun süresidir.
model-big-m = Yalnızca gidilen ayağın zamanı olur. Çok büyük M sayısı sınırları zayıflatır; süreyi kanıtlamanın maliyetten zor olmasının bir nedeni budur.
model-makespan = T, depoya dönüşlerin hiçbirinden erken olamaz.
model-domains = Bir ayak ya gidilir ya gidilmez, bisikletler tam sayıdır ve hiçbir değer negatif olmaz.
model-least-time = En hızlı plan için bu en küçüklenir. Makale bu modele MMs der.
model-least-cost = En ucuz plan için ise bu: her metre için β, yola çıkan her araç için f. Bu da MMm'dir.
model-credit = Akpınar, Keçeci, Altıparmak ve İç'ten (DOI 10.17341/gazimmfd.1798976), onların numaralarıyla. (10) ve (13)'teki dizgi hataları düzeltilmiştir.

## The stepper

steps-title = Adım adım s-CWT
steps-text = Bunlar çözücünün kendi kararlarıdır. Bir istasyonda her bisiklet ve her batarya değişimi için bir _düğüm_ vardır; düğüm, bir tura girene dek _serbesttir_.
steps-objective = Amaç
steps-for-cost = Maliyet
steps-for-time = Süre
steps-back = Geri
steps-forward = İleri
steps-previous-change = Önceki değişiklik
steps-next-change = Sonraki değişiklik
steps-slider = Adım
steps-reading = { $at } / { $last }
steps-list = Tasarruf listesi
steps-pair = Çift
steps-verdict = Karar
steps-tours = Şimdiye dek kurulan turlar
steps-no-tours = Henüz yok.
step-open = Aç
step-extend = Uzat
step-join = Birleştir
step-repair = Onar
step-refuse = Reddedildi
step-skip = Geçildi
step-sorted = Sıralandı
step-sorted-text = Listede, tasarrufu en büyük olan başta olmak üzere { $pairs } çift var. Birkaç düğümü olan istasyon kendisiyle de çift olur. Oynatın ya da bir adım ilerleyin.
step-limit = Bu çalıştırmada bir tur en çok { $limit } sürebilir; her çift buna göre de sınanır.
step-finished = Bitti
step-finished-text = Her düğüm bir tura girdi. s-CWT'nin planı: { $values }. Aramanın bu plandan ne çıkardığını görmek için bir adım daha ilerleyin.
step-searched = Aramadan sonra
step-searching = Arama sürüyor…
step-searched-same = Arama, s-CWT'nin planından daha iyisini bulamadı.
step-searched-text = Arama, durakları çıkarıp daha iyi yerlere geri koyar; s-CWT bunu hiç yapmaz. Bir saniye içinde { $before } değerini { $after } değerine indirdi; bu { $share } daha az. Bulduğu plan: { $values }.
algorithm-sort = Bütün düğüm çiftlerini tasarrufa göre _sırala_ ve sırayla ele al.
algorithm-open = İkisi de serbest ve ilki bir fazlaysa: yeni tur _aç_.
algorithm-extend = Biri bir turun ucunda, öteki serbestse: o turu _uzat_.
algorithm-join = İki ayrı turun uçlarındaysalar: turları _birleştir_.
algorithm-pass = Hiçbiri geçerli değilse ya da bir sınır aşılacaksa: sonraki çifte _geç_.
algorithm-repair = _Onar:_ açıkta kalan her düğümü, turu uygun bırakan ilk konuma yerleştir.

## Planning by hand

hand-title = Elle planla
hand-text = Bir araç seçin, sonra istasyonlara tur sırasıyla tıklayın. Harita kalan işi gösterir, denetleyici de anında yanıt verir.
hand-challenge = Alıştırma olarak paylaş
hand-start-from = Ya da çözücünün bir planından başlayın:
hand-spare = { $count } boşta
hand-undo = Son değişikliği geri al
hand-clear = Bütün turları sil
hand-remove-tour = { $number }. turu sil
hand-start-load = Depodan alınan bisiklet: { $count }
hand-bikes = Bisiklet ±
hand-swaps = Batarya
hand-bikes-at = { $number }. durakta alınan (+) ya da bırakılan (−) bisiklet
hand-swaps-at = { $number }. durakta batarya değişimi
hand-earlier = { $number }. durağı öne al
hand-later = { $number }. durağı sonraya al
hand-remove-stop = { $number }. durağı sil
hand-next-stop = Sonraki durak
hand-add-stop = Durak ekle
hand-mistakes = Çiğnenen kurallar
hand-unfinished = Kalan işler
hand-more = … ve { $count } tane daha.
hand-finished = Planınız her ihtiyacı karşılıyor ve her kurala uyuyor.
hand-yours = Planınız
hand-time = Süre
hand-optimum = En iyi
hand-best-found = Bulunan en iyi
hand-gap = siz: { $share }
hand-beaten = Sizinkinden daha hızlı ya da daha ucuz olan, öteki ölçütte de geri kalmayan bir plan var. Bulabilir misiniz?
hand-pareto = Planınız Pareto-optimal: hiçbir planın onu bir ölçütte, ötekinde kaybetmeden geçemeyeceği kanıtlandı.
hand-unbeaten = Çözücünün hiçbir planı sizinkini bir ölçütte, ötekinde kaybetmeden geçemiyor.
hand-night-text = Vardiya { $shift } sürer ve iş yarım kalabilir. Değerin olabildiğince çoğunu yapın.
hand-broken = Arızalı
hand-broken-at = { $number }. durakta toplanan arızalı bisiklet
hand-reload = İkmal: { $depot }
hand-service = Yapılan değer
hand-service-cost = Hizmete karşı maliyet
hand-finished-night = Planınız her kurala uyuyor ve vardiyaya sığıyor.
hand-beaten-night = Vardiyada daha çok iş yapan ya da aynı işi daha ucuza yapan bir plan var. Bulabilir misiniz?
challenge = Alıştırma
challenge-text = Çözücünün turları gizli kalır. Planınız tamamlanınca en iyiye ne kadar yaklaştığını görürsünüz.
