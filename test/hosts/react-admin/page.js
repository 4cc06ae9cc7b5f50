// A page as someone leaving react-admin would write it: published providers, unchanged.
import fakeRest from 'ra-data-fakerest';
import graphql from 'ra-data-graphql-simple';
import jsonServer from 'ra-data-json-server';
import simpleRest from 'ra-data-simple-rest';
import 'strato-admin';

const providers = { fakeRest, jsonServer, simpleRest, graphql: (uri) => graphql({ clientOptions: { uri } }) };

window.connect = (name, source) => {
  document.querySelector('strato-admin').dataProvider = providers[name](source);
};
