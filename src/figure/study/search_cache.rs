//! The results of the last few searches and curves, so that exporting what the window shows does not search again.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use crate::model::search::curve::{CurveRequest, LengthCurve};
use crate::model::search::{Bounds, Question};

/// One for each panel, and as many again.
const CAPACITY: usize = 4;

/// Each result with the effort that its search was allowed, the newest first.
type Results = Vec<(u64, Arc<Bounds>)>;

fn results() -> MutexGuard<'static, Results> {
    static RESULTS: Mutex<Results> = Mutex::new(Vec::new());
    RESULTS.lock().unwrap_or_else(PoisonError::into_inner)
}

pub fn get(question: &Question, effort: u64) -> Option<Arc<Bounds>> {
    let results = results();
    let mut matching = results
        .iter()
        .filter(|(own_effort, bounds)| *own_effort == effort && bounds.question() == question);
    matching.next().map(|(_, bounds)| bounds.clone())
}

/// Remembers the result of a search that has ended.
pub fn insert(bounds: Arc<Bounds>, effort: u64) {
    let mut results = results();
    results.insert(0, (effort, bounds));
    results.truncate(CAPACITY);
}

/// The newest first.
fn curves() -> MutexGuard<'static, Vec<Arc<LengthCurve>>> {
    static CURVES: Mutex<Vec<Arc<LengthCurve>>> = Mutex::new(Vec::new());
    CURVES.lock().unwrap_or_else(PoisonError::into_inner)
}

pub fn get_curve(request: CurveRequest) -> Option<Arc<LengthCurve>> {
    curves()
        .iter()
        .find(|curve| curve.request == request)
        .cloned()
}

/// Remembers a complete curve, and returns it.
pub fn insert_curve(curve: LengthCurve) -> Arc<LengthCurve> {
    let curve = Arc::new(curve);
    let mut curves = curves();
    curves.insert(0, curve.clone());
    curves.truncate(CAPACITY);
    curve
}
