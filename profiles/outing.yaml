# A whole outing: out of the box under yellow, green, a swap, the chequered flag after two laps, and back into the box.
format: 1
track: lvms
start: pit
laps: 2
cars:
  - {name: red, localizer: ekf}
events:
  - {at_s: 0, flag: yellow}
  - {at_s: 60, flag: green}
  - {at_s: 90, swap: {controller: purepursuit}}
expect: {collisions: 0, off_track: 0}
