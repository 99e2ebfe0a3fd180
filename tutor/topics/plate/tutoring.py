from ...practice.tutoring import Tutoring
class PlateTutoring(Tutoring):
    asks_about_supports = False
