page-title = Denge: e-bisiklet paylaşım sistemini dengeleyin
pages = Sayfalar
page-plan = Planla
page-learn = Öğren
page-lab = Deney
stage = Harita ve zaman çizelgesi
stage-back = Plana dön
results = Planlar
scenario = Senaryo
close = Kapat
dismiss = Gizle
stop = Durdur
progress = İlerleme
depot = Depo
station = İstasyon
plot-save = "{ $title }" grafiğini SVG olarak kaydet
worker-died = Arka plandaki bir işçi durdu; bellek yetmemiş olabilir. Senaryonuz yerinde: yeniden deneyin, yinelenirse işçi sayısını azaltın ya da daha küçük bir bölge seçin.
part-not-loaded = Denge'nin bu bölümü yüklenemedi. Bağlantınızı denetleyin. Senaryonuz olduğu gibi duruyor.
try-again = Yeniden dene
field-out-of-range = { $field }, { $least } ile { $most } arasında { $kind ->
        [whole] bir tam sayı
       *[any] bir sayı
    } olmalı.

examples = Örnekler
example-figure-two = Makaledeki Şekil 2
example-small = Küçük yerleşke
example-medium = Orta yerleşke
example-large = Büyük yerleşke
example-city = Üretilmiş kent
example-town = Sokaklı kasaba
example-night = Bir kentin gecesi
example-night-invitation = Bir kentin gecesini ve sabahını görün
example-random = Yeni rastgele
example-real = Gerçek bir sistem…
example-random-name = Rastgele yerleşke { $seed }
made-up-vehicle = { $kind ->
        [small] küçük
        [large] büyük
        [cargo-bike] kargo bisikleti
        [van] kamyonet
        [truck] kamyon
       *[other] { $name }
    }

unit-s = sn
unit-min = dk
unit-h = sa
unit-seconds = { $value } sn
unit-minutes = { $value } dk
unit-hours-minutes = { $hours } sa{ $minutes ->
        [0] {""}
       *[other] {" "}{ $minutes } dk
    }
unit-metres = { $value } m
unit-kilometres = { $value } km
unit-percent = %{ $value }
vehicles = { $count } araç
work-load = { $count } al
work-unload = { $count } bırak
work-swap = { $count } batarya
work-reload = ikmal
work-collect = { $count } arızalı al
reloads = { $count } ikmal
work-none = uğra
axis-time = Süre (dk)
axis-hours = Süre (sa)
axis-share = Yapılan değer (%)
axis-cost = Maliyet
plot-toggle = { $series } serisini göster ya da gizle
