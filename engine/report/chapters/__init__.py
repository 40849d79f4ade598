"""Each chapter of the report, as plain data for its template."""
