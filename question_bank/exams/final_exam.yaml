title: Final Exam
course: Fluid Mechanics
duration: 3 hours
cover: true
notes:
  - Answer every problem in the room provided, and write each result in its box.
  - Show your working, and state any assumption that you make.
  - Some parts offer a value to go on with if you are stuck.
  - A formula sheet and a Moody chart are attached.
attach: [sheets/pipe_flow_formulas, sheets/moody_chart]
questions:
  - {pick: 1, from: [fluids/capillary_rise, fluids/mach_number], points: 6}
  - {pick: 1, from: [fluids/inclined_gate, fluids/curved_panel], points: 18}
  - {pick: 1, from: [fluids/reducing_bend, fluids/jet_on_vane], points: 20}
  - {question: fluids/sudden_enlargement, points: 8}
  - {question: fluids/grade_lines, points: 24}
  - {pick: 1, from: [fluids/parallel_pipes, fluids/hydro_turbine, fluids/pump_suction], points: 16}
  - {question: fluids/wind_on_sign, points: 8}
