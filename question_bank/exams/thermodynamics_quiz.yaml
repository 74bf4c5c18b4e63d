title: Thermodynamics Quiz
course: Engineering Thermodynamics
duration: 60 minutes
instructions: |
  You may use a calculator and steam tables. Show your working, and write each result in its box, in
  the unit printed there.
questions:
  - thermodynamics/wet_steam
  - thermodynamics/boiler
  - {pick: 1, from: [thermodynamics/steam_turbine, thermodynamics/air_compressor], points: 6}
  - thermodynamics/heat_pump
