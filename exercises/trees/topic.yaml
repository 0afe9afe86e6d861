title: Trees and nested lists
order: 3
