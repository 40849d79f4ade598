"""CSV, TSV and XLSX tables as parts of a ship file.

A file is a `Book` of sheets. `find_table` looks in it for the header of a `Layout` and gives a
`Table`, which reads cells as numbers or names. One module for each kind of table does the rest.
"""
