## Açma

files-open = Aç
files-open-title = Kendi şehrinizi açın
files-drop = Dosyaları ya da bir klasörü sayfanın herhangi bir yerine bırakın
files-drop-now = Açmak için bırakın
files-kinds = İstasyon tablosu (CSV, Excel, ODS, JSON, GeoJSON, XML), GBFS dosyaları, senaryo, plan ya da kıyaslama dosyası; sıkıştırılmış da olabilir. Varsa yol matrisini, sokak verisini ya da yolculuk dosyalarını ekleyin.
files-choose = Dosya seç
files-add = Dosya ekle
files-remove = Kaldır: { $file }
files-paste = Ya da hücreleri başlık satırıyla birlikte yapıştırın
files-paste-example = ad; enlem; boylam; bisiklet; kapasite
files-pasted = Yapıştırılan hücreler
files-address = Ya da canlı veriyi gbfs.json adresinden getirin
files-fetch = Getir
files-private = Dosyalarınız bu cihazdan hiç çıkmaz.
files-template = Tablo şablonu
files-template-name = istasyonlar.csv
files-reading = Dosyalar okunuyor…
files-reader-died = Okuyucu işini bitirmeden durdu. Dosyalardan biri bozuk ya da bu tarayıcı için çok büyük olabilir; bağlantı da kopmuş olabilir. Yeniden deneyin ya da tabloyu CSV olarak kaydedin.
files-unreadable = { $file } okunamadı. Bir klasörse tek başına bırakın.
files-bad-address = "{ $address }" bir web adresi değil. Adres https:// ile başlamalıdır ve genellikle gbfs.json ile biter.
files-fetch-failed = { $address } getirilemedi: ağ kesildi ya da çok yavaş, veya sunucu başka sitelerin okumasına izin vermiyor (CORS). gbfs.json dosyasını yeni bir sekmede açın, içindeki station_information ve station_status bağlantılarını kaydedin ve ikisini buraya bırakın.
files-fetch-refused = { $address } { $status } hatasıyla yanıt verdi. Adresi denetleyin ya da station_information ve station_status dosyalarını işletmeciden indirip buraya bırakın.
files-optional-failed = { $name } getirilemedi; içe aktarma onsuz sürüyor.
files-current-scenario = Ekrandaki senaryo
files-use-current = Ekrandaki senaryoyla kullan
files-plan-unfit = { $file } ekrandaki senaryoya uymuyor. { $violation }

## Önizleme

files-accept = Bu istasyonları kullan
files-cancel = Vazgeç
files-totals = { $stations } istasyon · taşınacak { $bikes } bisiklet · { $swaps } batarya değişimi{ $skipped ->
        [0] {""}
       *[other] {" "}· { $skipped } satır atlandı
    }
files-notes = Dosyalar nasıl okundu
files-rows = Atlanan ya da şüpheli ({ $count })
files-rows-label = Atlanan ya da şüpheli satırlar
files-skipped = Atlandı
files-doubtful = Şüpheli
files-more-rows = Daha fazla göster
files-columns = Sütunların anlamı
files-column = { $number }. sütun
files-column-unused = Kullanılmıyor
files-automatic = Otomatik
files-sheet = Sayfa
files-encoding = Metin kodlaması
files-decimal-mark = Ondalık ayırıcı
files-point = Nokta: 1,234.5
files-comma = Virgül: 1.234,5
files-coordinates = x ve y
files-degrees = Boylam ve enlem
files-metres = Düzlemde metre
files-swap-axes = Enlem ile boylamın yerini değiştir
files-area = Bölge
files-area-around = { $name } çevresinde { $count } istasyon
files-area-all = Bütün bölgeler
files-depot-station = { $id } istasyonunda
files-depot-point = Seçilen noktada
files-depot-hint = Depoyu taşımak için haritaya tıklayın.
files-depot-at = Şu an enlem { $lat }, boylam { $lon }.
files-radius = Depoya en çok bu uzaklıkta (0: hepsi)
files-policy = Hedefler
files-policy-share = Bisikletleri kapasiteye göre paylaştır
files-policy-fill = Sabit bir orana kadar doldur
files-fill = Doluluk
files-tolerance = Göz ardı edilecek sapma (bisiklet)
files-capacity = Belirtilmeyen yerlerde kapasite
files-low-charge = Batarya değişimi için şarj eşiği
files-swap-share = Değişim gerektiği varsayılan bisiklet oranı
files-matrix-unit = Matrisin birimi
files-fill-gaps = Matriste mesafe yoksa kuş uçuşu mesafeyi kullan
files-detour = Kuş uçuşu mesafe için dolambaç katsayısı

## Dışa aktarma

files-export = Dışa aktar
files-no-plan = Ekranda henüz plan yok; yalnızca senaryo ve haritası kaydedilebilir.
files-for-drivers = Gece vardiyası için
files-pictures = Görseller
files-to-reopen = Denge'de yeniden açmak için
files-start = Araçların çıkış saati
files-vehicle = Araç
files-all-vehicles = Bütün araçlar
files-output = { $output ->
        [print] Sürücü föylerini yazdır
        [sheets] Sürücü föyleri (HTML)
        [csv] Duraklar (CSV)
        [gpx] Rotalar (GPX)
        [geojson] Turlar (GeoJSON)
        [map] Harita (PNG)
        [plot] Ödünleşim grafiği (SVG)
        [scenario] Senaryo (JSON)
       *[plan] Plan (JSON)
    }
files-output-hint = { $output ->
        [print] Her sürücüye bir föy ya da PDF
        [sheets] Göndermek, telefonda okumak için
        [csv] Excel'de açılır
        [gpx] Navigasyon uygulaması için
        [geojson] QGIS ve web haritaları için
        [map] Ekranda göründüğü gibi
        [plot] Öteki grafiklerin kendi düğmesi var
        [scenario] İstasyonlar, filo ve kurallar
        [degrees] Enlem ve boylam gerektirir
       *[plan] Ekrandaki turlar
    }
files-png-values = { $time } · maliyet { $cost } · { vehicles }
files-png-failed = Harita kaydedilemedi. Sokaklar açıksa sunucusu buna izin vermiyor olabilir: kapatıp yeniden deneyin.
files-purpose = Ne planlansın?
files-purpose-everything = Bütün işi bitir
files-purpose-night = Vardiyayı en iyi kullan
files-vans = Araç
files-shift = Vardiya (saat)
files-night-more = Öteki varsayımlar
files-van-bikes = Aracın aldığı bisiklet
files-van-batteries = Aracın aldığı batarya
files-speed = Hız (km/sa)
files-stop-time = Durak başına saniye
files-handling-time = Bisiklet ya da batarya başına saniye
files-reload-time = Depoya uğrama başına saniye
files-fixed-cost = Araç kullanma maliyeti
files-cost-per-km = Kilometre maliyeti
files-cost-per-hour = Saat maliyeti
files-spare-bikes = Deponun verebileceği bisiklet
files-depot-room = Deponun alabileceği bisiklet
files-collect-broken = Arızalı bisikletleri topla
files-even-worth = Her işin değeri aynı
files-priority-ranks = Önceliği 1 olan önce gelir
files-systems = Gerçek sistemler
files-systems-hint = Tıklayınca bu gecenin istasyonları işletmecinin kendi sunucusundan indirilir.
files-systems-catalogue = MobilityData kataloğunda çok daha fazlası var.
files-manifest = Bu adreste birkaç sistem var. Birini seçin.
files-companions = Yolculuklar ve sokaklar, bu istasyonları kullandığınızda okunur.
