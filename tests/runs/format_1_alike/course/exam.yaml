title: Like questions
questions: [square, cube, plain1, plain2, plain3, twins, halves]
