//! The program in `docs/tutorial.md` is this one, and it works.

include!("../programs/tutorial.rs");

#[test]
fn the_tutorial_finds_where_its_loop_ends() {
    main();
}

#[test]
fn the_page_shows_the_program_and_it_is_under_60_lines() {
    let blocks = include_str!("../../../docs/tutorial.md")
        .split("```rust\n")
        .skip(1);
    let blocks = Vec::from_iter(blocks.map(|block| block.split_once("```").unwrap().0));
    let program = include_str!("../programs/tutorial.rs");
    assert_eq!(blocks.join("\n"), program);
    assert!(program.lines().count() < 60);
}
