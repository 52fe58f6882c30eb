night-shift-hours = Vardiya
night-start = Başlangıç
night-own-shifts = Kendi vardiyası olanlar: { $list }
night-share = değer yapılıyor
night-empty = Boş istasyon
night-full = Dolu istasyon
night-before-after = { $before } → { $after }
night-tradeoff = Hizmete karşı maliyet
night-against-best = En iyi plan { $cost } maliyetle { $share } yapıyor.
night-show-best = Göster
night-trying = Bir { $name } daha deneniyor…
night-one-more = Bir { $name } daha ile { $share } yapılır, maliyet { $cost }.
night-no-gain = Bir { $name } daha eklemenin işe yaradığı bir plan bulunamadı.
night-add = Ekle
night-all-done = Değeri olan her iş vardiya içinde bitiyor.
night-idle-vehicles = Bazı araçlar depoda kalıyor; bir araç daha işe yaramaz.

undone-total = { $count ->
        [0] Yapılmayan iş yok.
       *[other] { $count } istasyonda iş kalıyor; değeri { $worth } (toplam { $all }).
    }
undone-work = Yapılmayan
undone-worth = Değer
undone-more = Daha fazla göster
