exact-too-many-stations = Kesin yöntem en çok { $limit } istasyona uğrayan senaryoları çözer; bu senaryoda { $count } istasyon var. { exact-alternatives }
exact-too-many-states = Kesin yöntem en çok { $limit } ara durumu ele alır; bu senaryoda durum sayısı 10^{ $power } değerini aşıyor. { exact-alternatives }
exact-too-many-vehicles = Kesin yöntem en çok { $limit } araç bileşimini ele alır; bu filoda daha fazlası var. { exact-alternatives }
exact-gave-up = Kesin yöntem, kanıtı tamamlayamadan bellek ya da işlem sınırına ulaştı. { exact-alternatives }
exact-alternatives = İyi bir plan için aramayı, alt sınırıyla birlikte bir plan için modellerden birini kullanın.
exact-impossible-shift = { $minutes } dakikalık vardiyaya sığan bir plan olmadığı kanıtlandı. Vardiyayı uzatın ya da araç ekleyin.
exact-impossible-single-visits = Her istasyonun işini tek ziyarette bitiren bir plan olmadığı kanıtlandı. Bölünmüş ziyaretlere izin verin ya da daha büyük araçlar kullanın.
exact-impossible-both = Her istasyonun işini tek ziyarette bitirip { $minutes } dakikalık vardiyaya sığan bir plan olmadığı kanıtlandı. Bölünmüş ziyaretlere izin verin, vardiyayı uzatın ya da araç ekleyin.
