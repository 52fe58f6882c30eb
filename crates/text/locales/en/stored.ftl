link-too-large = This is too large for a link, which holds at most { $limit } characters. Send it as a file instead.
link-matrices-too-large = A link cannot hold the road distances and times between these { $places } places, and without them the plans would differ. Send the scenario as a file instead, which holds them.
link-damaged = This link is damaged or was cut short, so nothing was opened. Ask for the whole link, or for the scenario as a file.
link-newer = This link was made by a newer release of Denge. Update Denge, then open it again.
record-damaged = This record is damaged. It is kept as it is.
record-newer = A newer release of Denge stored this record. It is kept as it is.
storage-full = The browser's storage has no room for this scenario. Download it, or delete stored scenarios to make room.
