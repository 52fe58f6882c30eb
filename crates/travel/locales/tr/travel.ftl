travel-too-many-places = Sokaklarda en çok { $limit } depo ve istasyon için yol bulunur; burada { $count } tane var. Bölgeleri tek tek içe aktarın.
travel-speed-factor = Hız çarpanı { $least } ile { $most } arasında olmalı.
travel-needs-degrees = Harita kesiti için her deponun ve istasyonun enlemi ve boylamı gerekir.
travel-none-on-streets = Hiçbir depo ya da istasyon, kesitteki sokaklara { $metres } m'den yakın değil. Onları kapsayan bir kesit kullanın.
travel-outside = { $name } haritanın dışında kalıyor.
travel-far = { $name }, { $mode ->
        [bicycle] bisikletlere
       *[van] araçlara
    } açık en yakın yoldan { $metres } m'den fazla uzakta.
travel-island = { $name } kopuk bir sokak adasında: { $mode ->
        [bicycle] bisiklet
       *[van] araç
    } oraya gidip geri dönemiyor.
travel-estimated = { $reason } Yolculukları kuş uçuşu uzaklıktan kestirildi.
travel-routed = Yollar { $nodes } sokak düğümü üzerinde bulundu. Harita verisi { $credit }.
travel-rides-as-bicycle = “{ $name }” bisikletlerin yollarını kullanıyor.
travel-matrix-replaced = Verilen matrisin yerini kesitteki sokaklar aldı.
travel-one-extract = Tek seferde bir harita kesiti verin. “osmium merge” birkaçını birleştirir.
travel-needs-stations = Harita kesitinde yalnızca sokaklar bulunur. Yanında bir istasyon tablosu, veri akışı ya da senaryo verin.
travel-factor-needs-night = --speed-factor bir kesitin yolculuk sürelerini ölçekler; bu yüzden bir harita kesiti ve --night gerekir.
travel-file-unreadable = Harita kesiti okunamadı. Seçildikten sonra taşınmış ya da değişmiş olabilir.
