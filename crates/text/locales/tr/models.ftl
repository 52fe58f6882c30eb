model-unknown = "{ $name }" adında bir model yok. Modeller: mms, mmm, k-mms ve pz-mm.
model-one-type = { $model } tek araç tipiyle çalışır, oysa bu filoda { $count } tip var. Tek bir tip bırakın ya da MMs modelini kullanın.
model-no-swaps = { $model } batarya değişimi içermez, oysa bu senaryoda { $count } değişim var. Değişimleri kaldırın ya da MMs modelini kullanın.
model-no-work = Uğranması gereken istasyon olmadığından modellenecek bir şey yok.
model-too-large = { $nodes } düğümle modelin { $columns } değişkeni olurdu; bir model dosyası en çok { $limit } değişken alır. Aramayı kullanın.
model-too-large-for-tab = { $nodes } düğümle modelin { $columns } değişkeni olurdu; bir tarayıcı sekmesi en çok { $limit } değişken kaldırır. Aramayı kullanın ya da LP dosyasını "denge model" ile yazdırın.
model-unknown-column = Çözümde geçen "{ $name }" ayrıtı bu senaryonun modellerinde yok.
