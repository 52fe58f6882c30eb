search-none-in-shift = Arama, { $shift } dakikalık vardiyaya sığan bir plan bulamadı. En yakın plan { $minutes } dakika sürüyor: vardiyayı uzatın, araç ekleyin ya da daha uzun süre arayın.
search-none-unsplit = Arama, her istasyonun işini tek ziyarette bitiren bir plan bulamadı: bölünmüş ziyaretlere izin verin, daha büyük araçlar kullanın ya da daha uzun süre arayın.
search-not-begun = Çözüm, henüz bir plan bulunmadan durduruldu.
