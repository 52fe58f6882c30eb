streets-invitation = Bir OpenStreetMap kesiti, sokaklar boyunca gerçek uzaklıkları ve süreleri verir. Kesit bu cihazda okunur; hiçbir yere yüklenmez.
streets-add = Harita kesiti ekle
streets-replace = Başka bir kesit kullan
streets-where = Harita kesiti nereden bulunur
streets-source-cities = indirmeye hazır büyük şehirler. PBF dosyasını alın.
streets-source-any-area = çizdiğiniz herhangi bir alan.
streets-source-regions = ülkeler ve bölgeler. Şu komut büyük bir kesiti istasyonlarınıza göre kırpar:
streets-address = Ya da bir kesitin adresi
streets-fetch = Kesiti getir
streets-bad-address = Bir kesitin adresi https:// ya da http:// ile başlar.
streets-fetch-failed = { $address } adresindeki kesit getirilemedi. Birçok sunucu, sayfaların dosyalarını okumasına izin vermez: dosyayı indirip buraya bırakın.
streets-fetching = Kesit getiriliyor…
streets-reading = Sokaklar okunuyor…
streets-routing = Bütün noktalar arasındaki yollar bulunuyor…
streets-cancel = Vazgeç
streets-routed = Yolculuklar artık sokakları izliyor ({ $nodes } sokak düğümü).
streets-routed-but = Yolculuklar artık sokakları izliyor. { $first } { $count ->
        [one] Yolculukları kuş uçuşu uzaklıktan kestirildi.
       *[other] Yolculukları kuş uçuşu uzaklıktan kestirilen { $count } nokta var; hepsi Kurallar sekmesinde.
    }
streets-other-scenario = Sokaklar okunurken başka bir senaryo açıldı. Kesiti yeniden ekleyin.
streets-not-rerouted = Değişen noktalar için yol bulunamadı; yolculukları kestirim olarak kaldı. { $cause }
streets-times = Yolculuk süreleri sokaklardan
streets-times-hint = Araç türlerinin hızı yerine.
streets-speed-factor = Hız çarpanı
streets-speed-factor-hint = Harita trafiği bilmez. 0,8'de her yolculuk dörtte bir uzar.
streets-bicycles = Kargo bisikletlerinin yolları
streets-bicycles-hint = Adı bisiklet olan türler bisiklet yollarını kullanır. Her tür için Filo sekmesinden seçebilirsiniz.
streets-estimated = { $count ->
        [one] Bir nokta sokakların dışında. Yolculukları kuş uçuşu uzaklıktan kestirildi; haritada kesikli bir halkayla gösteriliyor.
       *[other] { $count } nokta sokakların dışında. Yolculukları kuş uçuşu uzaklıktan kestirildi; haritada kesikli halkalarla gösteriliyor.
    }
