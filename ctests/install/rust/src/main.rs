fn main() -> Result<(), chert::Error> {
    let ring = chert::PolynomialRing::over_integers(&["x", "y"])?;
    let gcd = ring.parse("(x+2^70)*(x+y)^2")?.gcd(&ring.parse("x^2-y^2")?)?;
    assert_eq!(gcd.to_string(), "x+y");
    Ok(())
}
