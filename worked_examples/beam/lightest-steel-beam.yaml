kind: beam
title: The lightest steel beam
statement: >-
  A floor beam spans 24 ft. It carries 0.9 kip/ft, and a post that brings 8 kip to its middle.
  Choose the lightest of the listed sections that is both strong enough and stiff enough.
units: {force: kip, length: ft}
length: 24 ft
supports: [{type: pin, at: 0}, {type: roller, at: 24 ft}]
loads: [{distributed: 0.9 kip/ft}, {force: 8 kip, at: 12 ft}]
E: 29000 ksi
allowable: {bending: 24 ksi, deflection: span/360}
sections:
  - {name: W21x44, weight: 44 lb/ft, S: 81.6 in^3, I: 843 in^4}
  - {name: W18x40, weight: 40 lb/ft, S: 68.4 in^3, I: 612 in^4}
  - {name: W16x36, weight: 36 lb/ft, S: 56.5 in^3, I: 448 in^4}
  - {name: W14x43, weight: 43 lb/ft, S: 62.6 in^3, I: 428 in^4}
  - {name: W16x31, weight: 31 lb/ft, S: 47.2 in^3, I: 375 in^4}
