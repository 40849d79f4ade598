"""Cut a section from an OCX model (Open Class 3D Exchange) and write it as a ship file.

document, members, curves, catalogue    read the model
cut, surfaces, mend                     what the plane x = constant meets
panels, roles, spans                    from strips of plate to panels
entries, particulars, layout            the ship file and its text
importer                                all of these in turn
"""
