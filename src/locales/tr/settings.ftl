vehicle-cost-per-hour = Saatlik maliyet
vehicle-shift = Kendi vardiyası
vehicle-shift-usual = ortak
vehicle-profile = Yollar
vehicle-usual-roads = Olağan
vehicle-has-times = Verilen yolculuk süreleri bu tipin hızının yerini alır.

station-more = Değer, arızalılar, stok
station-broken = Arızalı bisiklet
station-bike-worth = Bir bisikletin değeri
station-bike-worth-hint = Hepsi için tek sayı ya da sırayla her bisiklet için, artmayan birer sayı: 3 2 0,5
station-bad-worth = "{ $text }" bir değer değil. Tek bir sayı ya da boşlukla ayrılmış birkaç sayı yazın.
station-swap-worth = Değişimin değeri
station-broken-worth = Arızalının değeri
station-stock = Şu anki bisiklet
station-docks = Yuva
unknown = bilinmiyor

depots = Depolar
depot-new = Yeni depo
depot-name = Depo adı
depot-remove = Depoyu kaldır
depot-more = Yedek bisiklet ve yer
depot-spare = Yedek bisiklet
depot-room = Bisiklet yeri
depot-any-number = sınırsız
depot-limits-hint = Tüm araçların buradan alabileceği ve buraya bırakabileceği toplam sağlam bisiklet. İkisi de 0 ise araçlar boş çıkar, boş döner.

rules-more = Duraklar ve ikmal
rule-per-stop = Durak başına süre
rule-per-reload = İkmal başına süre
rule-reloads = İkmal
rule-reloads-hint = Tur, bisiklet ve batarya almak ya da arızalıları bırakmak için herhangi bir depoya uğrayabilir.
distances-streets = Uzaklıklar sokakları izler. Taşınan ya da eklenen noktanın yolları yeniden bulunur.
distances-times = Yolculuk süreleri de verilmiş; hızın yerini alırlar.
distances-profiles = Araç tipinin Daha fazla altında seçebileceği yollar: { $names }.
method-lacks = { $method } sunulmuyor, çünkü şunları desteklemiyor: { $rules }.
