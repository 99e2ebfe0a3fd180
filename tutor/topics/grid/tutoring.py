from ...practice.tutoring import Tutoring
class GridTutoring(Tutoring):
    asks_about_supports = False
