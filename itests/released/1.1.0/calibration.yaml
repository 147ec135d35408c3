format: 1
sensors:
  gnss-top: {position_m: [-0.3, 0, 1.1]}
  radar-left: off
