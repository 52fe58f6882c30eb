link-too-large = Bu içerik bir bağlantıya sığmıyor; bağlantı en çok { $limit } karakter alır. Dosya olarak gönderin.
link-matrices-too-large = Bu { $places } nokta arasındaki yol uzaklıkları ve süreleri bir bağlantıya sığmıyor; onlar olmadan da planlar farklı çıkar. Senaryoyu, bunları da içeren dosya olarak gönderin.
link-damaged = Bu bağlantı bozuk ya da yarıda kesilmiş; hiçbir şey açılmadı. Bağlantının tamamını ya da senaryonun dosyasını isteyin.
link-newer = Bu bağlantı Denge'nin daha yeni bir sürümüyle oluşturulmuş. Denge'yi güncelleyip bağlantıyı yeniden açın.
record-damaged = Bu kayıt bozuk. Olduğu gibi saklanıyor.
record-newer = Bu kaydı Denge'nin daha yeni bir sürümü yazmış. Olduğu gibi saklanıyor.
storage-full = Tarayıcının depolama alanında bu senaryoya yer yok. Senaryoyu indirin ya da kayıtlı senaryoları silerek yer açın.
