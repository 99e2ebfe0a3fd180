# Edit this file, then run:  tutor manual book.yaml -o manual.pdf
kind: book
title: Solutions for Statics 101
# author: Your name
notes: |                         # to the instructor; a blank line starts a paragraph
  Sagging moments are positive.

chapters:
  - title: Beams
    problems:                    # files or folders beside this one, or bundled examples
      - two-point-loads
      # - week-3/
