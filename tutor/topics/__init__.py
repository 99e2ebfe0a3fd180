"""One folder for each kind of problem. Only `tutor/topic_table.py` names them."""
