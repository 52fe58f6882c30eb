replay-see-flag = { $text } [{ $flag }]
replay-flags-unused = Hiçbir dosyada yolculuk yok; yolculuk geçmişi seçenekleri bir şeyi değiştirmiyor.
replay-broken-plan = Plan bir kuralı çiğnediği için canlandırılmadı: { $violation }
replay-unknown = Stoku ya da park yeri sayısı bilinmeyen istasyonlar: { $count }. Park yeri bilinmeyenler dışarıda kalır; stoku bilinmeyenlerin hedefi yarı doluluk sayılır.
replay-column = { $column ->
    [start] Günde geri dönen kullanıcı
    [rentals] Bisiklet yok
    [returns] Yer yok
   *[all] Toplam
}
replay-case = { $case ->
    [no_rebalancing] Dengeleme olmadan
    [with_plan] Bu planla
   *[every_target_met] Bütün hedefler tutunca
}
replay-saved = Plan günde { $saved } kullanıcıyı kurtarıyor; her birinin maliyeti { $cost }.
