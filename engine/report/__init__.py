"""The report: its chapters as plain data, its drawings, and the steps to HTML and PDF."""
