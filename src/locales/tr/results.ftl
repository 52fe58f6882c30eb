tab-tours = Turlar
tab-undone = Kalan
tab-riders = Kullanıcılar
tab-whatif = Ya şöyle olsa
tab-proof = Kanıt
source-model = Model
source-opened = Açılan plan
source-hand = Elle
source-one-more = Bir araç daha
question = Ne planlansın
question-everything = Her şeyi bitir
question-best-use = Vardiyayı en iyi kullan
failure-do-less = Bunun yerine vardiyayı en iyi kullan
bound-met = En iyi
bound-gap = En iyiye en çok { $gap } uzak
bound-loose = Yakın sınır bilinmiyor
night-point = { $source }: { $share } yapıldı, maliyet { $cost }, { $vehicles }
status = { $state ->
        [searching] Aranıyor…
        [proving] Kanıtlanıyor…
        [stopped] Durduruldu
        [failed] Çözülmedi
        [proven] Kesin çözüldü
       *[done] Çözüldü
    }{ $plans ->
        [0] {""}
       *[other] : { $plans } plan
    }
solve-again = Yeniden çöz
use-search = Aramayı kullan
failure-impossible = Hiçbir plan mümkün değil
failure-not-found = Plan bulunamadı
failure-refused = Bu yöntem bunu çözemiyor
failure-worker = Çözüm yarıda kaldı

fastest = En hızlı
cheapest = En ucuz
cost-word = maliyet
tradeoff = Süreye karşı maliyet
front = En iyi planlar
plan-point = { $source }: { $time }, maliyet { $cost }
reading-faster = En ucuz plandan { $time } daha hızlı, { $cost } daha pahalı.
reading-cheaper = En hızlı plandan { $cost } daha ucuz, { $time } daha uzun.
reading-both = Bu plan hem en hızlısı hem en ucuzu.
reading-beaten = Başka bir plan bundan { $time } daha hızlı ve { $cost } daha ucuz.
proven-optimal = Kanıtlanmış en iyi: daha pahalı olmadan daha hızlı, daha uzun sürmeden daha ucuz bir plan yok.

tours-total = { $time } · maliyet { $cost } · { $distance } · { $stops } durak
tour-facts = { $stops } durak · { $distance } · maliyet { $cost }
tour-leaves = çıkış
tour-returns = dönüş
stop-time = Zaman
stop-work = İş
stop-load = Yük
