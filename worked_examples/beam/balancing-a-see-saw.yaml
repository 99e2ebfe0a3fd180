title: The mass that balances a see-saw
kind: beam
length: 4 m
supports: [{type: pin, at: 1.5 m}]
loads: [{force: 45 kg, at: start}, {force: 12 kg, at: midspan}, {force: M kg, at: end}]
solve_for: M
find: reactions
