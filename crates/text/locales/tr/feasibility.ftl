infeasible-no-vehicle = Uğranacak istasyonlar var, ama filoda araç yok: bir araç ekleyin.
infeasible-no-bike-room = Bisiklet taşınması gerekiyor, ama hiçbir araç bisiklet alamıyor: bir araç tipinin bisiklet kapasitesini artırın.
infeasible-shortage = İstasyonlara { $deficit } bisiklet gerekiyor, ama yalnızca { $surplus } fazla var: eksik { $missing } bisikleti deponun vermesine izin verin ya da eksikleri azaltın.
infeasible-return-room = Artan { $bikes } bisiklet depoya dönmeli, ama filo { $room } bisiklet taşıyor: { $remedy }.
infeasible-supply-room = Depodan { $bikes } bisiklet gelmeli, ama filo { $room } bisiklet taşıyor: { $remedy }.
infeasible-batteries = { $swaps } batarya değişimi gerekiyor, ama filo { $room } batarya taşıyor: { $remedy }.
infeasible-single-visit = { $station } istasyonunun işi tek ziyarette bitmeli (bisiklet: { $bikes }, değişim: { $swaps }), ama hiçbir araç yeterince büyük değil{ $others ->
        [0] {""}
       *[other] ; { $others } istasyon daha aynı durumda
    }: bölünmüş ziyarete izin verin ya da daha büyük bir araç kullanın.
infeasible-spare-bikes = İstasyonların eksiği fazlasından { $missing } bisiklet çok, ama depolar { $limit } bisiklet veriyor: "spare_bikes" değerini artırın ya da işin bir kısmını bırakın.
infeasible-depot-room = { $bikes } bisiklet artıyor, ama depolarda { $limit } bisikletlik yer var: "room" değerini artırın ya da işin bir kısmını bırakın.
infeasible-short-shift = { $shift } dakikalık vardiya ("shift_seconds") hiçbir istasyona ulaşmaya yetmiyor: en kısa iş, "{ $name }" araç tipi için depodan gidiş dönüş en az { $minutes } dk sürüyor.
remedy-bikes = { $vehicles ->
        [0] araçların bisiklet kapasitesini artırın
       *[other] { $vehicles } araç ekleyin ya da bisiklet kapasitesini artırın
    }
remedy-batteries = { $vehicles ->
        [0] araçların batarya kapasitesini artırın
       *[other] { $vehicles } araç ekleyin ya da batarya kapasitesini artırın
    }

fix-supply-bikes = Depo bisiklet versin
fix-split-visits = Bölünmüş ziyarete izin ver
fix-add-vehicles = { $count } × { $name } ekle
fix-bike-capacity = { $name } { $count } bisiklet alsın
fix-battery-capacity = { $name } { $count } batarya alsın
fix-shift = Vardiyayı { $minutes } dk yap
