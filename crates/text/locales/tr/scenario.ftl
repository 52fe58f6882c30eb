## Hatanın yeri

at-top = dosya
at-field = "{ $field }"
at-station = "{ $id }" istasyonu
at-station-field = "{ $id }" istasyonunun "{ $field }" alanı
at-station-number = { $number }. istasyon
at-station-number-field = { $number }. istasyonun "{ $field }" alanı
at-vehicle = "{ $name }" araç tipi
at-vehicle-field = "{ $name }" araç tipinin "{ $field }" alanı
at-depot = depo
at-depot-field = deponun "{ $field }" alanı
at-depot-id = "{ $id }" deposu
at-depot-id-field = "{ $id }" deposunun "{ $field }" alanı
at-matrix-cell = "{ $matrix }" ({ $from } → { $to })

## JSON hataları

json-broken = Bu geçerli bir JSON değil: { $line }. satır, { $column }. sütunda bozuluyor. Orada eksik ya da fazla virgül, tırnak veya parantez arayın.
json-cut-short = JSON { $line }. satırda erken bitiyor: dosya boş ya da yarım kalmış.
json-not-object = Bu JSON'da alan yok: süslü parantezle başlamalı.
json-no-version = "version" alanı eksik: "version": { $supported } ekleyin.
json-unknown-version = "version" değeri { $found }; Denge bu sürümü tanımıyor, 1 ile { $supported } arasındaki sürümleri okuyor.
json-newer-version = "version" değeri { $found }, ama bu Denge en çok { $supported }. sürümü okuyor: dosyayı açmak için Denge'yi güncelleyin.
json-unknown-field = Bilinmeyen alan "{ $field }" ({ $at }, satır { $line }). Buradaki alanlar: { $known }.
json-misspelt-field = Bilinmeyen alan "{ $field }" ({ $at }, satır { $line }). "{ $meant }" mi demek istediniz?
json-missing-field = "{ $field }" alanı eksik ({ $at }, satır { $line }).
json-repeated-field = "{ $field }" alanı iki kez geçiyor ({ $at }, satır { $line }).
json-wrong-value = { $at } (satır { $line }) { $expected ->
        [count] 0 ya da daha büyük bir tam sayı
        [integer] bir tam sayı
        [number] sonlu bir sayı
        [text] tırnak içinde bir metin
        [flag] true ya da false
        [list] köşeli parantez içinde bir liste
       *[object] süslü parantez içinde alanlar
    } olmalı.
json-half-position = Konum eksik ya da karışık ({ $at }): "x" ve "y" ya da "lat" ve "lon" birlikte verilmeli.
json-one-place = Durak ({ $at }, satır { $line }) ya bir "station" ya da bir "depot" belirtmeli.
file-too-large = Dosya { $megabytes } MB; sınır { $limit } MB.

## Senaryo hataları

scenario-out-of-range = { $at } { $value }, oysa { $least } ile { $most } arasında bir sayı olmalı.
scenario-not-positive = { $at } { $value }, oysa 0'dan büyük, { $least } ile { $most } arasında bir sayı olmalı.
scenario-empty-id = { $number }. istasyonun "id" alanı boş.
scenario-duplicate-id = { $first }. ve { $second }. istasyonun "id" değeri aynı ("{ $id }"): her birine ayrı bir değer verin.
scenario-empty-vehicle-name = { $number }. araç tipinin "name" alanı boş.
scenario-duplicate-vehicle = İki araç tipinin "name" değeri aynı ("{ $name }"): her birine ayrı bir ad verin.
scenario-no-position = Konum verilmemiş ({ $at }): "x" ve "y" ya da "lat" ve "lon" verin, veya senaryoya "distances" ekleyin.
scenario-mixed-positions = Konumun türü diğerlerinden farklı ({ $at }): her yerde ya "x" ve "y" ya da "lat" ve "lon" kullanın.
scenario-matrix-height = "{ $matrix }" { $found } satır içeriyor, oysa { $needed } gerekiyor: önce { $depots ->
        [one] depo
       *[other] depolar
    }, sonra her istasyon.
scenario-matrix-width = "{ $matrix }" içinde { $at } satırında { $found } değer var, oysa { $needed } gerekiyor.
scenario-too-many-stations = { $count } istasyon var; sınır { $limit }. Bölge bölge planlayın.
scenario-too-much-work = İşlenecek { $count } bisiklet ve batarya var; sınır { $limit }. Bölge bölge planlayın.
scenario-too-many-vehicles = Filoda { $count } araç var; sınır { $limit }.
scenario-too-many-types = Filoda { $count } araç tipi var; sınır { $limit }.
scenario-depot-count = { $count } depo var; bir senaryoda 1 ile { $limit } arasında depo olur.
scenario-depot-id = { $number }. deponun "id" değeri ("{ $id }") boş ya da kullanılmış: her depoya ayrı bir değer verin.
scenario-depot-and-depots = Dosyada hem "depot" hem "depots" var: yalnızca birini bırakın.
scenario-needs-version-2 = "{ $field }" alanı 2. sürüme ait: "version": 2 yazın.
scenario-worth-count = "{ $id }" istasyonunun "bike_worth" listesinde { $found } değer var, oysa { $needed } gerekiyor: dengesizlikteki her bisiklet için bir tane.
scenario-worth-rises = "{ $id }" istasyonunun "bike_worth" listesi { $number }. bisiklette yükseliyor ({ $from } → { $to }): hiçbir bisiklet öncekinden değerli olamaz.
scenario-no-shift = "partial_service" için vardiya gerekir, ama "{ $name }" araç tipinin vardiyası yok: "rules" içinde ya da araç tipinde "shift_seconds" verin.
scenario-unknown-depot = "{ $name }" araç tipi, senaryoda olmayan "{ $id }" deposundan çıkıyor. Depolar: { $known }.
scenario-unknown-profile = "{ $name }" araç tipi, "profiles" içinde olmayan "{ $id }" profilini kullanıyor.

## Bir yöntemde bulunmayabilecek kurallar

feature-partial-service = kısmi hizmet ("partial_service")
feature-reloads = depoda yeniden yükleme ("reloads")
feature-several-depots = birden çok depo ("depots")
feature-depot-limits = depo bisiklet sınırları ("spare_bikes", "room")
feature-broken-bikes = arızalı bisikletler ("broken")
feature-stop-time = durak başına süre ("seconds_per_stop")
feature-own-shifts = araç tipine özgü vardiya ("shift_seconds")
feature-hourly-cost = saatlik maliyet ("cost_per_hour")
feature-travel-times = yolculuk süreleri ("durations")
feature-profiles = yol profilleri ("profile")
feature-list = { $list }, { $next }
feature-refused = { $method } bu senaryoyu çözemez, çünkü şunları içermiyor: { $rules }. Arama her kuralı destekler.
feature-method-savings = s-CWT
feature-method-exact = Kesin yöntem
feature-method-bounds = Sınır hesabı
feature-method-models = Model
