keep-unnamed = Scenario
keep-download = Download
keep-not-saved = Not saved.
storage-blocked = This browser does not let Denge store anything. Download the scenario to keep it.
release-waits = A new release of Denge is ready. Updating reloads its tabs.
release-switch = Update

link-opened = Opened the link's scenario. Your own work is under Saved.
share = Share
share-with-plan = This link opens the scenario with the plan on show.
share-without-plan = This link opens the scenario, without a plan.
share-private = It holds everything itself, so nothing goes to a server.
share-no-attachments = Streets and trip history stay in this browser. A link or file holds the distances, times and worths that came from them.
share-link = Link
share-copy = Copy link
share-copied = Copied.
share-copy-yourself = The browser refused to copy. The link is selected: copy it yourself.
share-long = The link has { $characters } characters. Some mail and chat programs cut off one so long; the file is safer.
share-challenge = Share as a challenge
share-challenge-hint = The receiver plans by hand, with the solution hidden.
share-file = Download the scenario

saved = Saved
saved-title = Saved in this browser
saved-name = Name
saved-save = Save
saved-replace = Replace
saved-done = Saved "{ $name }".
saved-named = Named
saved-named-hint = Kept, with their plans, until you delete them.
saved-drafts = Autosaved
saved-drafts-hint = Your recent work. The oldest makes way for the newest.
saved-none = Nothing yet
saved-detail = { $stations ->
        [one] 1 station
       *[other] { $stations } stations
    } · { $time }
saved-on-screen = { $detail } · open now
saved-gone = Another tab has just changed or deleted this record.
saved-no-promise = This browser has not promised to keep these. It may clear them when space runs short, and Safari does after seven days of use without a visit here. Download what matters.
saved-unreadable = Unreadable record
saved-download = Download "{ $name }"
saved-delete = Delete "{ $name }"
saved-delete-sure = Delete for good
