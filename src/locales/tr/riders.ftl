## Kullanıcıları edinme

riders-intro = Yolculuk geçmişiyle her istasyonun hedefi, en az kullanıcıyı geri çeviren stok olur; ertesi gün de planla ve plansız canlandırılabilir.
riders-add = Yolculuk dosyası ekle
riders-other-files = Başka yolculuk dosyaları seç
riders-invent = Kurgu kullanıcı üret
riders-files-hint = İşletmecinin yayımladığı biçimde bir ay ya da daha fazlası: CSV, XLSX, zip ya da gzip. Dosyalar bu cihazda kalır; yalnızca yerler ve zamanlar saklanır.
riders-city-night = Bir kentin gecesi
riders-history = Yolculuk geçmişi
riders-reading = Yolculuklar okunuyor
riders-cancel = Vazgeç
riders-trips-alone = Bunlar yolculuk kayıtları; açık senaryoda ise eşleşecekleri, park yeri sayısı bilinen istasyon yok. Önce sistemin GBFS akışını ya da park yeri sütunu olan bir istasyon tablosunu açın veya yolculuklarla birlikte bırakın.
riders-other-scenario = Yolculuklar okunurken başka bir senaryo açıldı. Dosyaları yeniden ekleyin.
riders-day-first = Önce gün
riders-month-first = Önce ay
riders-clock = Saatler yanlış mı?
riders-utc = Saat farkı yazmayan zamanlar UTC
riders-time-zone = Saat dilimi, örneğin Europe/Istanbul

## Günler

riders-days = Günler ve saatler
riders-day-kind = Günler
riders-weekdays = Hafta içi
riders-weekends = Hafta sonu
riders-all-days = Her gün
riders-fit-share = Öğrenmeye ayrılan pay
riders-first-day = İlk gün
riders-last-day = Son gün
riders-from-hour = Başlangıç saati
riders-to-hour = Bitiş saati
riders-days-hint = İlk günler hedefleri belirler, kalanlar sınar. Her değişiklik bütün hedefleri yeniden belirler; Geri al ile dönülebilir.

## Sayılar

riders-turned-away = Günde geri dönen kullanıcı
riders-no-bike = Bisiklet yok
riders-no-dock = Yer yok
riders-in-all = Toplam
riders-no-plan = Dengeleme olmadan
riders-this-plan = Bu plan
riders-with-plan = Plan ile
riders-on-target = Bütün hedefler tutunca
riders-plans = Planlar
riders-saved = Günde kurtarılan kullanıcı: { $saved } ({ $share }); her birinin maliyeti { $cost }.
riders-none-saved = Bu günlerde kurtarılan kullanıcı yok.
riders-tradeoff = Kullanıcılar ve maliyet
riders-point = { $vehicles } araç, maliyet { $cost }. { $saving }

## Haritada gün

riders-play = Geceyi ve günü oynat
riders-count = geri döndü
riders-day = Canlandırılacak gün
riders-source-invented = Kurgu kullanıcılar
riders-source-unseen = Öğrenmede kullanılmayan gerçek yolculuklar
riders-source-fitted = Öğrenmede kullanılan gerçek yolculuklar
riders-key-stock = Bisiklet
riders-key-empty = Boş
riders-key-full = Dolu
riders-key-toll = O ana dek toplam
riders-key-rider = Geri dönen kullanıcı

## Bir istasyon

riders-target = En iyi başlangıç: { $events } kiralama ve iadeye göre { $target } bisiklet.
riders-little-history = Geçmişi az ({ $events } kiralama ve iade); bu yüzden { $target } olan hedefi varsayılan değerlere dayanıyor.
riders-station-day = İstasyonun günü
riders-station-failures = Başlangıç stokuna göre
riders-axis-hour = Saat, { $day }
riders-axis-start = Gün başındaki bisiklet
riders-axis-failures = Geri dönen
riders-fitted-days = Öğrenilen günler
riders-replayed-days = Canlandırılan günler
riders-tonight = Bu gece
