mod damage;
mod fitting;
mod layouts;
mod reading;
mod real_data;
mod support;
