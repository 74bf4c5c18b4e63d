title: Format 2
questions: [square, cube, plain1, plain2, twins]
