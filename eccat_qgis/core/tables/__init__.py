"""Tables as people save them: text files, numbers and ids, from cells to arrays."""
