model-unknown = There is no model "{ $name }". The models are mms, mmm, k-mms and pz-mm.
model-one-type = { $model } has one vehicle type, but this fleet has { $count }. Keep one type, or use MMs.
model-no-swaps = { $model } has no battery swaps, but this scenario has { $count }. Remove the swaps, or use MMs.
model-no-work = No station needs a visit, so there is nothing to model.
model-too-large = With { $nodes } nodes, the model would have { $columns } variables; a model file holds at most { $limit }. Use the search.
model-too-large-for-tab = With { $nodes } nodes, the model would have { $columns } variables; a browser tab takes at most { $limit }. Use the search, or write the LP file with "denge model".
model-unknown-column = The solution names the arc "{ $name }", which this scenario's models do not have.
