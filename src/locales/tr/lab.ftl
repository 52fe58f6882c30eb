lab-title = Makalenin deneyleri
lab-about = Akpınar, Keçeci, Altıparmak ve İç'in üç çalışmasını, onların tarifiyle üretilen kampüslerde yineleyin. Tablolar deney sürerken dolar.
lab-caveat = Makalenin sayıları bizimkilerle yalnızca nitelik bakımından karşılaştırılabilir: örnekler, çözücü ve süre sınırları farklıdır. Makalede gerçek bir kampüsten 78 örnek, CPLEX ile 16 iş parçacığında 7.200 saniyeye kadar çözülmüştür. Burada HiGHS, tarayıcınızın tek bir iş parçacığını kullanır.
lab-results = Sonuçlar

lab-studies = Çalışmalar
lab-all = Üçü de
lab-class = Boyut
lab-class-option = { $class ->
        [0] Küçük
        [1] Orta
       *[2] Büyük
    }: { $least }–{ $most } istasyon
lab-count = Örnekler
lab-seed = Tohum
lab-limit = Model başına süre
lab-form = Modeller
lab-form-published = Makaledeki gibi
lab-form-strengthened = Güçlendirilmiş
lab-longest = Süre sınırlarının toplamı { $time }.
lab-strengthened-hint = Güçlendirilmiş model, aramanın bulduğu bir plandan başlar; bu yüzden bağımsız bir rakip sayılmaz.
lab-run = Çalıştır
lab-export = CSV indir
lab-state = { $state ->
        [running] { $done } / { $total } koşu bitti
        [stopped] { $done } / { $total } koşudan sonra durduruldu.
        [done] { $total } koşunun hepsi bitti.
       *[idle] {""}
    }
lab-trial = { $solver }: örnek { $instance }, { $stations } istasyon

lab-formulations = 1. k-MMs ile PZ-MM
lab-formulations-about = Aynı problemin iki modeli: en kısa süre, tek araç tipi, batarya yok. Makalenin k-MMs modelinde zaman ayrıtlar boyunca akar; Pal ve Zhang'ın modeli her düğüm için bir varış zamanı tutar.
lab-formulations-table = Koşunun sonucuna göre örnekler
lab-formulations-note = Açıklık, plan değerinin çözücünün alt sınırı üzerinde kalan payıdır; planı olan örnekler üzerinden hesaplanır. Makale k-MMs için çok daha küçük açıklıklar bulur. PZ-MM makalede yazılı olmadığından bizimki yeniden kurulmuştur.
lab-model = Model
lab-vehicles = Araç
lab-optimal = Kanıtlı en iyi
lab-feasible = Yalnızca uygun
lab-unsolved = Plan yok
lab-gap = Ort. açıklık
lab-time = Ort. çözüm süresi

lab-methods = 2. Model, s-CWT ve arama
lab-methods-about = Makale, modelini tasarruf sezgiseli s-CWT ile karşılaştırır. Biz, modelin süre sınırının onda biriyle çalışan Denge aramasını ekliyoruz.
lab-methods-table = { $objective ->
        [time] En kısa süre
       *[cost] En düşük maliyet
    }
lab-tests-table = { $objective ->
        [time] En kısa süre
       *[cost] En düşük maliyet
    }: tek yönlü Wilcoxon işaretli sıra testleri
lab-methods-note = Ortalamalar planı olan örnekler, karşılaştırmalar ise iki yöntemin de plan bulduğu örnekler üzerindendir. Testler eşit çiftleri dışarıda bırakır ve 50 çifte kadar kesindir. Beşten az çiftle 0,05 düzeyine ulaşılamaz.
lab-method = Yöntem
lab-search = Arama
lab-in-paper = Makalede { $name }
lab-plans = Plan bulunan
lab-value = Ort. değer
lab-above-model = Modelden fazlası
lab-above-search = Aramadan fazlası
lab-claim = Sav
lab-pairs = Çift
lab-verdict = 0,05 düzeyinde
lab-shown = Anlamlı
lab-not-shown = Anlamlı değil
lab-no-pairs = Farklı çift yok
lab-model-beats-savings = Modelin planları s-CWT'ninkilerden iyidir
lab-savings-is-quicker = s-CWT modelden hızlı çalışır
lab-search-beats-savings = Aramanın planları s-CWT'ninkilerden iyidir
lab-search-beats-model = Aramanın planları modelinkilerden iyidir

lab-extremes = 3. Pareto uçları
lab-extremes-about = En hızlı plan maliyetiyle, en ucuz plan süresiyle birlikte. Küçük örnekler kesin yöntemle, diğerleri aramayla çözülür.
lab-extremes-table = Her cephenin iki ucu
lab-instance = Örnek
lab-instance-option = Örnek { $instance }, { $stations } istasyon
lab-stations = İstasyon
lab-fastest = En hızlı: süre · maliyet
lab-cheapest = En ucuz: süre · maliyet
lab-fastest-end = En hızlı
lab-cheapest-end = En ucuz
lab-extra-cost = En hızlının ek maliyeti
lab-extra-time = En ucuzun ek süresi
lab-extra-cost-axis = En hızlının ek maliyeti (%)
lab-extra-time-axis = En ucuzun ek süresi (%)
lab-proven = Kanıtlı
lab-is-proven = { $proven ->
        [0] Hayır
       *[1] Evet
    }
lab-paper-example = Makalenin örneği
lab-front-plot = Bu örneğin cephesi
lab-price-plot = Her ucun bedeli
lab-open = Haritada aç
