scenario-name = Senaryo adı
scenario-summary = { $stations } istasyon: { $surplus } bisiklet fazla, { $deficit } eksik{ $swaps ->
        [0] {""}
       *[other] , { $swaps } batarya değişecek
    }{ $broken ->
        [0] {""}
       *[other] , { $broken } arızalı
    }
more = Daha fazla
tab-fleet = Filo
tab-stations = İstasyonlar
tab-rules = Kurallar
tab-method = Yöntem
undo = Geri al
redo = Yinele

vehicle-stem = araç
vehicle-add = Araç tipi ekle
vehicle-remove = Bu araç tipini kaldır
vehicle-name = Araç tipinin adı
vehicle-count = Araç sayısı
vehicle-fewer = Bir araç azalt
vehicle-more = Bir araç artır
vehicle-bikes = Bisiklet
vehicle-batteries = Batarya
vehicle-speed = Hız, km/sa
vehicle-cost-per-km = Km maliyeti
vehicle-fixed-cost = Sabit maliyet

stations-search = İstasyon ara
stations-none = Eşleşen istasyon yok.
station-add = İstasyon ekle
station-place = Haritaya tıklayın
station-new = Yeni istasyon
station-remove = İstasyonu kaldır
station-removed = { $station } kaldırıldı. Geri al ile geri gelir.
station-name = İstasyon adı
station-imbalance = Dengesizlik
station-swaps = Değişim
station-imbalance-of = { $station } dengesizliği
station-swaps-of = { $station } batarya değişimi
station-hint = 0'ın üstü: alınacak bisiklet. 0'ın altı: getirilecek bisiklet. Taşımak için istasyonu sürükleyin.
depot-hint = Depoyu haritada sürükleyin ya da konumunu yazın.
place-card = Seçili yer
place-x = Doğu, m
place-y = Kuzey, m
place-lat = Enlem
place-lon = Boylam
matrix-estimated = Uzaklık matrisi bu noktaya giden yolları bilmiyor; bu yüzden uzaklıkları artık kuş uçuşu × { $detour } (matrisin tipik dolambaç oranı). Diğer tüm uzaklıklar verildiği gibi.

rule-per-bike = Bisiklet başına süre
rule-per-swap = Değişim başına süre
rule-split = Bölünmüş ziyaret
rule-split-hint = Bir istasyona birkaç kez uğranabilir.
rule-supply = Depo bisiklet verir
rule-supply-hint = Araçlar depodan bisikletle çıkabilir.
rule-visit-all = Her istasyona uğra
rule-visit-all-hint = İşi olmayanlara da.
rule-shift = Vardiyayı sınırla
rule-shift-hint = Hiçbir tur daha uzun süremez.
rule-shift-length = Vardiya süresi
distances = Uzaklıklar
distances-detour = Dolambaç katsayısı
distances-straight = Uzaklıklar, kuş uçuşu uzaklığın bu katsayıyla çarpımıdır. Kent sokakları genelde 1,3 kat uzundur.
distances-matrix = Uzaklıklar senaryonun kendi matrisinden geliyor. Taşınan ya da yeni eklenen bir yer için tahmin kullanılır: kuş uçuşu uzaklık çarpı matrisin tipik dolambaç oranı.
distances-drop = Kuş uçuşu uzaklık kullan
tiles-address = Karo adresi
tiles-hint = Haritada Sokaklar'ı açana dek hiçbir şey indirilmez. OpenStreetMap için boş bırakın.
tiles-bad-address = Karo adresi https:// ile başlar ve {"{z}"}, {"{x}"} ile {"{y}"} içerir.

method = Yöntem
method-search = Arama
method-savings = s-CWT
method-exact = Kesin
method-search-hint = İzin verdiğiniz sürece s-CWT'nin planını iyileştirir. Küçük senaryolar ardından kesin yöntemle kanıtlanır.
method-savings-hint = Makalenin tasarruf sezgiseli: anında sonuç verir, ama çoğu kez en iyiden uzaktır.
method-exact-hint = Tüm ödünleşimi kanıtlayan dinamik programlama. Yalnızca küçük senaryolar için.
method-seconds = Süre sınırı
method-workers = İşçi
method-seed = Tohum
method-effort = { $seconds } sn'de { $iterations } yineleme
convergence = Şimdiye dek en iyi plan
axis-search-seconds = Arama süresi (sn)
