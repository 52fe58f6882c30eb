search-none-in-shift = Arama, { $shift } dakikalık vardiyaya sığan bir plan bulamadı. En yakın plan { $minutes } dakika sürüyor: vardiyayı uzatın, araç ekleyin ya da daha uzun süre arayın.
search-none-unsplit = Arama, her istasyonun işini tek ziyarette bitiren bir plan bulamadı: bölünmüş ziyaretlere izin verin, daha büyük araçlar kullanın ya da daha uzun süre arayın.
search-not-begun = Çözüm, henüz bir plan bulunmadan durduruldu.
search-work-left = Arama, işin tamamını yapan bir plan bulamadı: en iyi durumda { $total } bisiklet ve bataryadan { $count } tanesi kaldı. Vardiyayı uzatın, araç ekleyin ya da vardiyanın en iyi kullanımını isteyin.
search-stations-left = Arama, her istasyona uğrayan bir plan bulamadı: en iyi durumda { $count } istasyon kaldı. Vardiyayı uzatın, araç ekleyin ya da her istasyona uğrama kuralını kaldırın.
